/** Makes validators and property validators, as `new` or a container would. */
import type { TypeReference } from "../../../dotnet/declarations.js";
import { changedMembersOf } from "../../changes/variables.js";
import { lineageOf, resolveTypeSymbol } from "../../symbols/names.js";
import type { Code, Scope, SourceType } from "../../symbols/symbols.js";
import { resolveType } from "../../symbols/types.js";
import type { Syntax } from "../../syntax/syntax.js";
import { constructorsOf } from "../../translate/code/instances.js";
import { isPropertyValidator, isValidator } from "../library.js";
import { type Held, type Instance, newInstance } from "../plan.js";
import { initialize, type Layer } from "./constructors.js";
import { parametersOf } from "./functions.js";
import { hooksOf } from "./hazards.js";
import { type Argument, addUnknownRule, notFollowed, unknown, type Walk } from "./walk.js";

export function isFollowed(type: SourceType): boolean {
  return isValidator(type) || isPropertyValidator(type);
}

function isService(parameter: Syntax, scope: Scope): boolean {
  const type = parameter.field("type");
  const written = type?.type === "nullable_type" ? type.field("type") : type;
  if (!written || /^(?:predefined|array|tuple)_type$/.test(written.type)) return false;
  return !/^(?:enum|struct)$/.test(resolveTypeSymbol(written, scope)?.form ?? "");
}

/** A primary constructor is, whatever its class may be. */
function isPublic({ syntax }: Code): boolean {
  return syntax.type !== "constructor_declaration" || syntax.has("public");
}

function suitsContainer({ syntax, scope }: Code): boolean {
  return !syntax.has("private") && parametersOf(syntax).every((each) => each.has("=") || isService(each, scope));
}

export function needsArguments(type: SourceType): boolean {
  const all = constructorsOf(type);
  return all.length > 0 && !all.some(suitsContainer);
}

/** Validators that ask for each other get the one that is being made. */
function beingMade(type: SourceType, { unfinished }: Walk): Instance | undefined {
  return unfinished.find((instance) => instance.type === type && instance.isDefault);
}

/** As a container would make it: with the longest public constructor that asks for nothing but services. */
export function constructByDefault(type: SourceType, walk: Walk): Instance {
  const unfinished = beingMade(type, walk);
  if (unfinished) return unfinished;
  const all = constructorsOf(type).sort((a, b) => parametersOf(b.syntax).length - parametersOf(a.syntax).length);
  const chosen = all.filter(isPublic).find(suitsContainer) ?? all.find(suitsContainer) ?? all[0];
  return build({ ...newInstance(type), isDefault: true }, type, walk, (at) =>
    initialize(at, chosen ? servicesFor(chosen, walk) : [], chosen ? [chosen] : []),
  );
}

function servicesFor({ syntax, scope }: Code, walk: Walk): Argument[] {
  return parametersOf(syntax)
    .filter((parameter) => isService(parameter, scope))
    .map((parameter) => ({ name: parameter.name, held: injected(parameter, scope, walk) }));
}

function injected(parameter: Syntax, scope: Scope, walk: Walk): Held {
  const syntax = parameter.field("type") ?? parameter;
  const type = resolveType(syntax, scope);
  const [validated] = type.kind === "named" && type.name === "FluentValidation.IValidator`1" ? type.arguments : [];
  if (validated) return { kind: "registered", type: validated };
  const symbol = resolveTypeSymbol(syntax, scope);
  return symbol?.kind === "source" && isFollowed(symbol) ? constructByDefault(symbol, walk) : unknown(parameter.name);
}

function isInjected({ held }: Argument): boolean {
  return held.kind === "registered" || held.kind === "unknown" || (held.kind === "instance" && held.isDefault);
}

export function construct(
  type: SourceType,
  typeArguments: ReadonlyMap<string, TypeReference>,
  given: readonly Argument[],
  walk: Walk,
): Instance {
  const [only, other] = constructorsOf(type);
  const services = only ? parametersOf(only.syntax).filter((each) => isService(each, only.scope)) : [];
  const isDefault = !other && typeArguments.size === 0 && given.length === services.length && given.every(isInjected);
  const unfinished = beingMade(type, walk);
  if (isDefault && unfinished) return unfinished;
  const made = { ...newInstance(type), typeArguments, isDefault };
  return build(made, type, walk, (at) => initialize(at, given));
}

/** A validator may make another of its class, with other arguments. One that goes on doing so is not followed. */
const mostOfOneClass = 2;

function build(self: Instance, type: SourceType, walk: Walk, runConstructors: (at: Layer) => void): Instance {
  if (walk.unfinished.filter((other) => other.type === type).length >= mostOfOneClass) {
    addUnknownRule(self, type.name, type.position());
    return self;
  }
  walk.unfinished.push(self);
  runConstructors({ self, layer: type, changing: changedMembersOf(type), walk });
  walk.unfinished.pop();
  for (const { name, owner, syntax, scope } of lineageOf(type).flatMap(hooksOf)) {
    const source = scope.file.position(syntax);
    self.doubt ??= notFollowed(`${owner.name}.${name}`, source);
    addUnknownRule(self, name, source);
  }
  return self;
}
