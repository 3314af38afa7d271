/** Constants, and the fields and properties that are set once and for all. */
import { nodesIn } from "../../../../model/walk.js";
import { constantOf } from "../../constants/fold.js";
import { declaratorsOf, declaredTypeOf, initializerOf } from "../../symbols/members.js";
import type { MemberSymbol } from "../../symbols/symbols.js";
import { findDatum } from "../core/choices.js";
import { withoutNullChecks } from "../core/flow.js";
import { evaluate, type Frame, stepsOf } from "../core/frame.js";
import { isCallOf, isSimple } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isOwn } from "../core/types.js";
import { type Datum, nullValue, type Value } from "../core/values.js";
import { defaultOf, fromConstant } from "../meaning/constants.js";
import { convert } from "../meaning/conversions.js";
import { declaredType, objectType } from "../meaning/declared-types.js";
import { enter } from "./calls.js";

/** Translates code that the server runs once, and whose outcome must be the same whenever that is. */
export function inSetup(frame: Frame, work: (frame: Frame) => Value): Value {
  let value: Value = nullValue;
  const steps = stepsOf({ ...frame, isSetup: true }, (inner) => {
    value = work(inner);
  });
  if (steps.length > 0) refuse("an initialiser or a constructor that does more than set values");
  return unchanging(value);
}

function unchanging(value: Value): Value {
  if (value.kind === "instance") for (const [name, slot] of value.slots) value.slots.set(name, unchanging(slot));
  const found = findDatum(value);
  if (found && nodesIn([found.code]).some((node) => isCallOf(node, "utcNow", "localNow"))) {
    refuse("the time at which the server first read the clock");
  }
  if (value.kind === "series") return { ...value, isShared: true };
  const type = value.kind === "datum" && isOwn(value.type) ? value.type : undefined;
  return found && (type?.kind === "list" || type?.kind === "dictionary")
    ? { ...found, type: { ...type, isOwn: false } }
    : value;
}

/** What a field or an automatic property starts as. `variables` are the parameters of a primary constructor. */
export function initialValue(
  member: MemberSymbol,
  frame: Frame,
  variables: ReadonlyMap<string, Value> = new Map(),
): Value {
  const declarator = declaratorsOf(member.syntax).find(({ name }) => name === member.name) ?? member.syntax;
  const written = initializerOf(declarator);
  const inside = enter({ ...member, syntax: declarator }, undefined, frame);
  const type = declaredType(declaredTypeOf(member.syntax), inside) ?? objectType;
  if (!written) return defaultOf(type);
  return inSetup({ ...inside, variables: new Map(variables) }, (inner) =>
    convert(evaluate(written, inner), type, inner),
  );
}

/** The value of a member that holds the same for every request. */
export function fixedValue(member: MemberSymbol, frame: Frame): Value {
  const { session } = frame.run;
  session.admit(member);
  if (isSetLater(member, frame)) refuse(`${member.name} before its initialiser has run`);
  const known = session.statics.get(member) ?? readFixed(member, frame);
  session.statics.set(member, known);
  return known;
}

/** Static fields are set in the order in which they are written, and hold zero or null until then. */
function isSetLater({ owner, scope, syntax }: MemberSymbol, { initialising: reader }: Frame): boolean {
  const isBeside = reader?.owner === owner && reader.scope.file === scope.file && reader.syntax.has("static");
  return isBeside && syntax.has("static") && syntax.start > reader.syntax.start;
}

function readFixed(member: MemberSymbol, frame: Frame): Value {
  const { name, owner, syntax, scope } = member;
  if (owner.form === "enum") return fromConstant(constantOf(member) ?? refuse(`${owner.name}.${name}`), frame);
  if (!syntax.has("const") && mayChange(member, frame)) refuse(`${owner.name}.${name}, which can change`);
  const value = initialValue(member, { ...frame, initialising: member });
  frame.run.session.noteMember(member, value);
  const whole = findDatum(value);
  if (!whole || isSimple(whole.code)) return value;
  const helper = {
    kind: "value",
    name,
    source: scope.file.position(syntax),
    value: withoutNullChecks(whole.code),
  } as const;
  const table: Datum = { ...whole, code: frame.run.session.intern(helper) };
  return value.kind === "series" ? { ...value, table } : table;
}

/** The methods that change the collection on which they are called, as a pattern. */
export const changingMethods = String.raw`Add|AddRange|TryAdd|Insert\w*|Remove\w*|Clear|\w+With(?<!(?:Starts|Ends)With)|Sort`;

/** What follows the name of a variable that is assigned to, and of a collection that is changed. */
const assigns = String.raw`\s*(?:(?:\?\?|<<|>>>?|[-+*/%|&^])?=(?![=>])|\+\+|--)`;
const changes = String.raw`\s*(?:\[[^\]]*\]\s*=(?!=)|\.(?:${changingMethods})\s*\()`;
/** What stands before the name of a variable that is assigned to. */
const precedes = String.raw`(?:\b(?:ref|out)\s+|(?:\+\+|--)\s*)(?:\w+\.)?`;

function occurrences(text: string, pattern: string): number {
  return text.match(new RegExp(pattern, "g"))?.length ?? 0;
}

/** Looks for any text that may assign to the member or change what it holds, wherever it can be seen from. */
function mayChange({ name, owner, syntax }: MemberSymbol, { run }: Frame): boolean {
  const accessors = syntax.field("accessors")?.children;
  const hasSetter = accessors?.some((accessor) => !accessor.has("get")) ?? !syntax.has("readonly");
  const isPrivate = !["public", "internal", "protected"].some((word) => syntax.has(word));
  if ((hasSetter && !isPrivate) || !syntax.text.includes("=")) return true;

  const own = owner.parts.map(({ outline, scope }) => scope.file.skeleton.slice(outline.start, outline.end)).join("\n");
  const writes = occurrences(own, String.raw`\b${name}(?:${assigns}|${changes})|${precedes}${name}\b`);
  // A field's own initialiser reads like an assignment.
  if (writes > (accessors ? 0 : 1)) return true;
  const others = isPrivate ? [] : run.session.codebase.files.map(({ scope }) => scope.file.skeleton);
  return others.some(
    (text) => text.includes(name) && occurrences(text, String.raw`\b${owner.name}\.${name}${changes}`) > 0,
  );
}
