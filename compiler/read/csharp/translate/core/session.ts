import type { Expression, Helper, Json, NamedConstant, SourcePosition } from "../../../../model/index.js";
import { keptBecauseOf } from "../../../kept-names.js";
import type { Codebase } from "../../codebase.js";
import { namedConstant } from "../../symbols/members.js";
import { keptNameOf, type MemberSymbol } from "../../symbols/symbols.js";
import { refuseBecause } from "./refusal.js";
import type { Value } from "./values.js";

type Unnamed<T> = T extends unknown ? Omit<T, "id"> : never;

/** What the translations of all the rules of a run share. */
export class Session {
  readonly codebase: Codebase;
  /** The values of the static fields and properties that have been read. */
  readonly statics: Map<MemberSymbol, Value> = new Map();
  readonly #members = new Map<MemberSymbol, NamedConstant>();
  /** By their values. */
  readonly #variables = new Map<string, NamedConstant>();
  readonly #helpers = new Map<string, Helper>();

  constructor(codebase: Codebase) {
    this.codebase = codebase;
  }

  get helpers(): Helper[] {
    return [...this.#helpers.values()];
  }

  /** A method is translated for each call, with what is known there. Those that come out alike are one helper. */
  intern(helper: Unnamed<Helper>): Expression {
    const key = JSON.stringify(helper);
    const known = this.#helpers.get(key) ?? { ...helper, id: `C# ${helper.name} ${this.#helpers.size}` };
    this.#helpers.set(key, known);
    return { kind: "helper", id: known.id };
  }

  /** Refuses a member whose code or value must not reach the browser. */
  admit(member: Pick<MemberSymbol, "name" | "owner">): void {
    const name = keptNameOf(member, this.codebase.kept);
    if (name !== undefined) refuseBecause(keptBecauseOf(name));
  }

  /** The same for a local or a parameter. */
  admitVariable(name: string): void {
    if (this.codebase.kept.among([name])) refuseBecause(keptBecauseOf(name));
  }

  /** Notes that a value has a name, which is lost when it is written in line. */
  noteMember(member: MemberSymbol, value: Value): void {
    const json = this.#members.has(member) ? undefined : knownJson(value);
    if (json !== undefined) this.#members.set(member, namedConstant(member, json));
  }

  noteVariable(name: string, value: Value, source: () => SourcePosition): void {
    const json = knownJson(value);
    if (typeof json === "string" && !this.#variables.has(json))
      this.#variables.set(json, { name, value: json, source: source() });
  }

  /** A variable that only hands on the value of a member is left out. */
  get constants(): NamedConstant[] {
    const members = [...this.#members.values()];
    const named = new Set(members.flatMap(({ value }) => value));
    return [...members, ...[...this.#variables.values()].filter(({ value }) => !named.has(value))];
  }
}

/** A string or a number, or the strings and numbers in a list. */
function knownJson(value: Value): Json | undefined {
  if (value.kind === "series") {
    const items = value.items.flatMap((item) => knownJson(item.value) ?? []);
    return items.length > 0 ? items : undefined;
  }
  if (value.kind !== "datum" || value.type.kind === "enum") return undefined;
  const { code } = value;
  if (code.kind === "bigint") return code.digits;
  const isTelling = code.kind === "constant" && code.value !== null && typeof code.value !== "boolean";
  return isTelling ? code.value : undefined;
}
