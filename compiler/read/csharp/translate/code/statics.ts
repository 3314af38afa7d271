/** Constants, and the fields and properties that are set once and for all. */
import { nodesIn } from "../../../../model/walk.js";
import { mayChange } from "../../changes/members.js";
import { constantOf } from "../../constants/fold.js";
import { declaratorsOf, declaredTypeOf, initializerOf } from "../../symbols/members.js";
import type { MemberSymbol } from "../../symbols/symbols.js";
import { findDatum } from "../core/choices.js";
import { withoutNullChecks } from "../core/flow.js";
import { evaluate, type Frame, stepsOf } from "../core/frame.js";
import { isCallOf, isSimple } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isOwn } from "../core/types.js";
import { mayBeUndecided } from "../core/undecided.js";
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
  if (!syntax.has("const") && mayChange(member, frame.run.session.codebase.files))
    refuse(`${owner.name}.${name}, which can change`);
  const value = initialValue(member, { ...frame, initialising: member });
  frame.run.session.noteMember(member, value);
  const whole = findDatum(value);
  // A constant of the output is worked out as its module loads, where no rule could be left to the server.
  if (!whole || isSimple(whole.code) || mayBeUndecided([whole.code], frame.run.session.helpers)) return value;
  const helper = {
    kind: "value",
    name,
    source: scope.file.position(syntax),
    value: withoutNullChecks(whole.code),
  } as const;
  const table: Datum = { ...whole, code: frame.run.session.intern(helper) };
  return value.kind === "series" ? { ...value, table } : table;
}
