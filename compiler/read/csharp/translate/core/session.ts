import { serverOnly } from "../../../../diagnostics/index.js";
import type { Expression, Helper } from "../../../../model/index.js";
import type { Codebase } from "../../codebase.js";
import type { MemberSymbol } from "../../symbols/symbols.js";
import { refuseBecause } from "./refusal.js";
import type { Value } from "./values.js";

type Unnamed<T> = T extends unknown ? Omit<T, "id"> : never;

/** What the translations of all the rules of a run share. */
export class Session {
  readonly codebase: Codebase;
  /** The values of the static fields and properties that have been read. */
  readonly statics: Map<MemberSymbol, Value> = new Map();
  readonly #keptOnServer: ReadonlySet<string>;
  readonly #helpers = new Map<string, Helper>();

  constructor(codebase: Codebase, keptOnServer: readonly string[]) {
    this.codebase = codebase;
    this.#keptOnServer = new Set(keptOnServer);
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

  get keepsAny(): boolean {
    return this.#keptOnServer.size > 0;
  }

  keptAmong(names: readonly string[]): string | undefined {
    return names.find((name) => this.#keptOnServer.has(name));
  }

  /** Refuses a member whose code or value must not reach the browser. */
  admit({ name, owner }: Pick<MemberSymbol, "name" | "owner">): void {
    const kept = this.keptAmong([name, owner.name, `${owner.name}.${name}`]);
    if (kept !== undefined) refuseBecause(serverOnly("kept-on-server", { name: kept }));
  }
}
