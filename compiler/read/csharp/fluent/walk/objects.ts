/** Makes validators and property validators, as `new` or a container would. */
import { declaratorsOf, declaredTypeOf, initializerOf, membersNamed } from "../../symbols/members.js";
import { lineageOf, resolveTypeSymbol } from "../../symbols/names.js";
import type { Code, Scope, SourceType } from "../../symbols/symbols.js";
import { resolveType } from "../../symbols/types.js";
import { parseType } from "../../syntax/parse-type.js";
import type { Syntax } from "../../syntax/syntax.js";
import { foreignBaseOf, isPropertyValidator, isValidator, plainBase } from "../library.js";
import { type Frame, type Held, type Instance, newInstance } from "../plan.js";
import { bindParameters, overloadsFor, parametersOf } from "./functions.js";
import { doubtFromOverrides, isChangedLater, syntaxFaultIn } from "./hazards.js";
import { type Argument, addUnknownRule, argumentsIn, notFollowed, unknown, type Walk } from "./walk.js";

const deepestNesting = 16;

export function isFollowed(type: SourceType): boolean {
  return isValidator(type) || isPropertyValidator(type);
}

/** A primary constructor is the header of its class. */
function constructorsOf(type: SourceType): Code[] {
  const primary = type.parts.flatMap(({ outline, scope }) => {
    const { header } = parseType(outline, scope);
    return header?.child("parameter_list") ? [{ syntax: header, scope }] : [];
  });
  const written = membersNamed(type, type.name).filter(({ syntax }) => !syntax.has("static"));
  return [...primary, ...written];
}

/** As a container would make it: with the longest constructor that asks for nothing but services. */
export function constructByDefault(type: SourceType, walk: Walk): Instance {
  const unfinished = walk.unfinished.find((instance) => instance.type === type && instance.isDefault);
  if (unfinished) return unfinished;
  const isSupplied = ({ syntax, scope }: Code): boolean =>
    parametersOf(syntax).every((parameter) => parameter.has("=") || isService(parameter, scope));
  const all = constructorsOf(type).sort((a, b) => parametersOf(b.syntax).length - parametersOf(a.syntax).length);
  const chosen = all.find((each) => isSupplied(each) && !each.syntax.has("private")) ?? all[0];
  const self = { ...newInstance(type), isDefault: true };
  // Validators that ask for each other get the one that is being made.
  walk.unfinished.push(self);
  const given = (chosen ? parametersOf(chosen.syntax) : []).flatMap((parameter) =>
    chosen && (isService(parameter, chosen.scope) || !parameter.has("="))
      ? [{ name: parameter.name, held: injected(parameter, chosen.scope, walk) }]
      : [],
  );
  walk.unfinished.pop();
  return build(self, given, walk, chosen);
}

function isService(parameter: Syntax, scope: Scope): boolean {
  const type = parameter.field("type");
  const written = type?.type === "nullable_type" ? type.field("type") : type;
  if (!written || /^(?:predefined|array|tuple)_type$/.test(written.type)) return false;
  return !/^(?:enum|struct)$/.test(resolveTypeSymbol(written, scope)?.form ?? "");
}

function injected(parameter: Syntax, scope: Scope, walk: Walk): Held {
  const syntax = parameter.field("type");
  const [symbol, type] = syntax ? [resolveTypeSymbol(syntax, scope), resolveType(syntax, scope)] : [];
  const [validated] = type?.kind === "named" && type.name === "FluentValidation.IValidator`1" ? type.arguments : [];
  if (validated) return { kind: "registered", type: validated };
  if (symbol?.kind !== "source" || !isFollowed(symbol)) return unknown(parameter.name);
  return constructByDefault(symbol, walk);
}

export function construct(type: SourceType, given: readonly Argument[], walk: Walk): Instance {
  const isDefault = given.every(
    ({ held }) => held.kind === "registered" || held.kind === "unknown" || (held.kind === "instance" && held.isDefault),
  );
  const hasChoice = constructorsOf(type).length > 1;
  if (given.length === 0 && !hasChoice) return constructByDefault(type, walk);
  const hasDefaults = constructorsOf(type).some(({ syntax }) => parametersOf(syntax).some((each) => each.has("=")));
  return build({ ...newInstance(type), isDefault: isDefault && !hasChoice && !hasDefaults }, given, walk);
}

function build(self: Instance, given: readonly Argument[], walk: Walk, chosen?: Code): Instance {
  const { type } = self;
  if (!type) return self;
  if (walk.unfinished.filter((other) => other.type === type).length > 1 || walk.unfinished.length > deepestNesting) {
    addUnknownRule(self, type.name, type.position());
    return self;
  }
  walk.unfinished.push(self);
  runConstructor(self, type, given, walk, chosen);
  walk.unfinished.pop();
  self.doubt ??= lineageOf(type)
    .map((layer) => doubtFromOverrides(layer))
    .find(Boolean);
  return self;
}

function runConstructor(
  self: Instance,
  layer: SourceType,
  given: readonly Argument[],
  walk: Walk,
  chosen?: Code,
  callers: readonly Syntax[] = [],
): void {
  const all = constructorsOf(layer);
  const fitting = chosen
    ? [chosen]
    : overloadsFor(all, given, walk).filter(({ syntax }) => callers.every(({ start }) => start !== syntax.start));
  const scope = (fitting[0] ?? layer.parts[0])?.scope;
  const fault = syntaxFaultIn(layer);
  if (!scope || fault || (all.length > 0 && fitting.length !== 1)) {
    self.doubt = notFollowed(`the constructor of ${layer.name}`, fault ?? layer.position());
    addUnknownRule(self, layer.name, fault ?? layer.position());
    if (!scope || fitting.length !== 1) return;
  }
  const syntax = fitting[0]?.syntax;
  const frame: Frame = { scope, locals: new Map(), self, layer, callers: [], site: undefined, doubt: undefined };
  const parameters = syntax ? bindParameters(syntax, given, frame) : [];
  const isPrimary = syntax?.type !== "constructor_declaration";
  const fields = self.fields.get(layer) ?? new Map();
  self.fields.set(layer, fields);
  for (const [name, variable] of parameters) (isPrimary ? fields : frame.locals).set(name, variable);

  const bases = syntax?.child("base_list");
  const initializer =
    syntax?.child("constructor_initializer") ?? bases?.child("primary_constructor_base_type") ?? bases;
  const passed = argumentsIn(initializer?.child("argument_list"), frame, walk);
  if (syntax && initializer?.child("this")) runConstructor(self, layer, passed, walk, undefined, [...callers, syntax]);
  else {
    declareFields(self, layer, walk);
    runBaseConstructor(self, layer, passed, walk);
  }
  const body = isPrimary ? undefined : syntax.field("body");
  if (body) walk.run(body, frame);
}

function runBaseConstructor(self: Instance, layer: SourceType, passed: readonly Argument[], walk: Walk): void {
  const base = lineageOf(layer)[1];
  if (base) {
    runConstructor(self, base, passed, walk);
    return;
  }
  self.baseArguments = passed.map(({ held }) => held);
  const foreign = foreignBaseOf(layer);
  if (!foreign || !isValidator(layer) || plainBase.test(foreign.syntax.name)) return;
  const source = foreign.scope.file.position(foreign.syntax);
  self.doubt = notFollowed(foreign.syntax.name, source);
  addUnknownRule(self, foreign.syntax.name, source);
}

function declareFields(self: Instance, layer: SourceType, walk: Walk): void {
  const fields = self.fields.get(layer);
  for (const { outline, scope } of layer.parts) {
    // An initialiser sees the parameters of the primary constructor, even one that its own field hides.
    const frame: Frame = {
      scope,
      locals: new Map(fields),
      self,
      layer,
      callers: [],
      site: undefined,
      doubt: undefined,
    };
    for (const member of parseType(outline, scope).members.filter(holdsValue)) {
      const type = declaredTypeOf(member);
      for (const declarator of declaratorsOf(member)) {
        const initializer = initializerOf(declarator);
        const declared = type && { syntax: type, scope };
        const held = isChangedLater(member, declarator.name, layer)
          ? unknown(declarator.name)
          : initializer && walk.evaluate(initializer, frame, declared);
        fields?.set(declarator.name, { held, type: declared });
      }
    }
  }
}

function holdsValue(member: Syntax): boolean {
  if (["static", "const", "abstract", "virtual", "override"].some((modifier) => member.has(modifier))) return false;
  const isAuto = member.child("accessor_list")?.children.every(({ children }) => children.length === 0);
  return member.type === "field_declaration" || (member.type === "property_declaration" && isAuto === true);
}
