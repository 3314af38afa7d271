/** Runs the constructors of one object, class by class. */

import { changedIn } from "../../changes/variables.js";
import { declaratorsOf, declaredTypeOf, initializerOf } from "../../symbols/members.js";
import { lineageOf } from "../../symbols/names.js";
import type { Code, Scope, SourceType } from "../../symbols/symbols.js";
import { parseType } from "../../syntax/parse-type.js";
import type { Syntax } from "../../syntax/syntax.js";
import { constructorsOf, primaryChain } from "../../translate/code/instances.js";
import { foreignBaseOf, isValidator, plainBase } from "../library.js";
import type { Frame, Instance, Variable } from "../plan.js";
import { bindParameters, isSame, overloadsFor } from "./functions.js";
import { syntaxFaultIn } from "./hazards.js";
import { keptValue } from "./unfollowed.js";
import { declare } from "./variables.js";
import { type Argument, addUnknownRule, argumentsIn, notFollowed, type Walk } from "./walk.js";

/** The part of an object that one of its classes declares. */
export interface Layer {
  readonly self: Instance;
  readonly layer: SourceType;
  readonly walk: Walk;
  /** The members that may change unseen, through the code of any of the object's classes. */
  readonly changing: ReadonlySet<string>;
  /** The constructors that have handed on with `this(...)`. */
  readonly running?: readonly Syntax[];
}

function frameIn({ self, layer, changing }: Layer, scope: Scope, locals: Map<string, Variable>): Frame {
  const typeArguments = layer === self.type ? self.typeArguments : new Map();
  return { scope, locals, changing, self, layer, typeArguments, callers: [], site: undefined, doubt: undefined };
}

/** Runs the constructor that takes the arguments, of the `candidates` that the class has. */
export function initialize(
  at: Layer,
  given: readonly Argument[],
  candidates: readonly Code[] = constructorsOf(at.layer),
): void {
  const { self, layer, walk } = at;
  const [chosen, other] = candidates.length > 1 ? overloadsFor(candidates, given, walk) : candidates;
  const fault = syntaxFaultIn(layer);
  if (fault || other || (!chosen && candidates.length > 0)) {
    self.doubt = notFollowed(`the constructor of ${layer.name}`, fault ?? layer.position());
    addUnknownRule(self, layer.name, fault ?? layer.position());
  }
  if (!self.fields.has(layer)) self.fields.set(layer, new Map());
  if (chosen) runConstructor(at, chosen, given);
  else runInitializers(at, []);
}

function runConstructor(at: Layer, { syntax, scope }: Code, given: readonly Argument[]): void {
  const { self, layer, walk } = at;
  const running = [...(at.running ?? []), syntax];
  const isPrimary = syntax.type !== "constructor_declaration";
  const frame = frameIn(isPrimary ? at : { ...at, changing: changedIn(syntax, scope) }, scope, new Map());
  const variables = isPrimary ? self.fields.get(layer) : frame.locals;
  for (const [name, variable] of bindParameters(syntax, given, frame, walk)) variables?.set(name, variable);

  const chain = isPrimary ? primaryChain(syntax) : syntax.child("constructor_initializer");
  const passed = argumentsIn(chain?.child("argument_list"), frame, walk);
  const others = constructorsOf(layer).filter((each) => !running.some((other) => isSame(each.syntax, other)));
  if (chain?.child("this")) initialize({ ...at, running }, passed, others);
  else runInitializers(at, passed);
  const body = isPrimary ? undefined : syntax.field("body");
  if (body) walk.run(body, frame);
}

/** Those of the class's fields, and then the constructor of its base. */
function runInitializers(at: Layer, passed: readonly Argument[]): void {
  const { self, layer } = at;
  for (const { outline, scope } of layer.parts)
    declareFields(at, parseType(outline, scope).members.filter(holdsValue), scope);
  const base = lineageOf(layer)[1];
  if (base) initialize({ ...at, layer: base }, passed);
  else self.baseArguments = passed.map(({ held }) => held);

  const foreign = base || !isValidator(layer) ? undefined : foreignBaseOf(layer);
  if (!foreign || plainBase.test(foreign.syntax.name)) return;
  const source = foreign.scope.file.position(foreign.syntax);
  self.doubt = notFollowed(foreign.syntax.name, source);
  addUnknownRule(self, foreign.syntax.name, source);
}

function declareFields(at: Layer, members: readonly Syntax[], scope: Scope): void {
  const { self, layer, walk } = at;
  const fields = self.fields.get(layer);
  // An initialiser sees the parameters of the primary constructor, even one that its own field hides.
  const frame = frameIn(at, scope, new Map(fields));
  for (const member of members) {
    const syntax = declaredTypeOf(member);
    const type = syntax && { syntax, scope };
    for (const declarator of declaratorsOf(member)) {
      const { name } = declarator;
      const value = initializerOf(declarator);
      const variable = declare(name, value && keptValue(value, frame, walk, type), type, frame, walk);
      fields?.set(name, { ...variable, isOpen: isOpen(member) });
    }
  }
}

function isOpen(member: Syntax): boolean {
  const setter = member.child("accessor_list")?.children.find((accessor) => accessor.has("set"));
  const isSettable = member.type === "field_declaration" ? !member.has("readonly") : setter?.tokens.length === 1;
  return isSettable && (member.has("public") || member.has("internal"));
}

function holdsValue(member: Syntax): boolean {
  if (["static", "const", "abstract", "virtual", "override"].some((modifier) => member.has(modifier))) return false;
  const isAuto = member.child("accessor_list")?.children.every(({ children }) => children.length === 0);
  return member.type === "field_declaration" || (member.type === "property_declaration" && isAuto === true);
}
