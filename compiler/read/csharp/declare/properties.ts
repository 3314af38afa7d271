import type { Access, Attribute, Initializer, Property } from "../../dotnet/declarations.js";
import { OwnChanges } from "../changes/own-object.js";
import { fold } from "../constants/fold.js";
import { readInitializer } from "../constants/initializers.js";
import { declaratorsOf, declaredTypeOf, findMembers, initializerOf } from "../symbols/members.js";
import { lineageOf } from "../symbols/names.js";
import type { Scope } from "../symbols/symbols.js";
import { resolveType } from "../symbols/types.js";
import type { Syntax } from "../syntax/syntax.js";
import { readAttributes } from "./attributes.js";
import { declared } from "./declared.js";
import { parameterSummaryOf } from "./documentation.js";
import { changesNothing, storingOf } from "./storing.js";

/** What the members of one type need to know of each other. */
export interface Siblings {
  readonly isInterface: boolean;
  /** The primary constructor's parameters, which initialisers can name. */
  readonly parameters: ReadonlySet<string>;
}

function startingValue(member: Syntax, declarator: Syntax, scope: Scope, siblings: Siblings): Initializer | undefined {
  const written = initializerOf(declarator);
  // A parameter's value is among the primary constructor's assignments.
  const isOwn = written && !siblings.parameters.has(written.text);
  return isOwn ? readInitializer(written, declaredTypeOf(member), scope, siblings.parameters) : undefined;
}

export function readFields(node: Syntax, scope: Scope, siblings: Siblings): Property[] {
  const access = node.has("public") ? "public" : "hidden";
  return declaratorsOf(node).map((declarator) =>
    declared(node, scope, "field", declarator, {
      type: resolveType(declaredTypeOf(node) ?? node, scope),
      getter: access,
      setter: node.has("readonly") ? "none" : access,
      isComputed: false,
      isOverride: false,
      isRequired: node.has("required"),
      initializer: startingValue(node, declarator, scope, siblings),
    }),
  );
}

/** The MVVM Toolkit's generator makes a property of a field, and forwards the field's rules to it. */
export function readObservableProperties(node: Syntax, scope: Scope, siblings: Siblings): Property[] {
  if (!node.all("attribute_list").some(({ text }) => /\bObservableProperty\b/.test(text))) return [];
  const isForwarded = ({ type }: Attribute): boolean => !/(?:^|\.)(?:ObservableProperty|Notify\w+)$/.test(type.name);
  return readFields(node, scope, siblings).map((field) => ({
    ...field,
    name: field.name.replace(/^(?:m_|_*)(.)/, (_, first: string) => first.toUpperCase()),
    storage: field.name,
    attributes: [...field.attributes.filter(isForwarded), ...readAttributes(node, scope, ["property"])],
    getter: "public",
    setter: "public",
  }));
}

export function readProperty(node: Syntax, scope: Scope, siblings: Siblings, fields: readonly Property[]): Property {
  const accessors = node.field("accessors")?.children ?? [];
  const getter = node.child("arrow_expression_clause") ? node : accessors.find((accessor) => accessor.has("get"));
  const setter = accessors.find((accessor) => accessor.has("set") || accessor.has("init"));
  const isPublic = node.has("public") || (siblings.isInterface && !isRestricted(node));
  const access = (accessor: Syntax | undefined): Access => {
    if (!accessor) return "none";
    return isPublic && !isRestricted(accessor) ? "public" : "hidden";
  };
  const plain = storageOf(getter, setter);
  const stored = plain === undefined && getter && setter ? storedBy(getter, setter, node, scope) : undefined;
  const forwarded = plain === undefined && forwardsToBase(node, getter, setter, scope) ? "field" : undefined;
  const storage = plain ?? stored?.storage ?? forwarded;
  const backing = storage === "field" ? undefined : fields.find(({ name }) => name === storage);
  const isComputed = storage !== "field" && !backing;
  const result = isComputed && !setter ? getter?.child("arrow_expression_clause")?.children[0] : undefined;
  const constant = result && fold(result, scope);
  return declared(node, scope, "property", node, {
    type: resolveType(node.field("type") ?? node, scope),
    getter: access(getter),
    setter: access(setter),
    ...(setter?.has("init") && { isInitOnly: true }),
    isComputed,
    ...(isComputed && setter && { writes: [...new OwnChanges().add(setter, scope).names] }),
    ...(stored && !isComputed && !changesNothing(stored.storing) && { storing: stored.storing }),
    ...(backing && { storage: backing.name }),
    ...(constant && constant.kind !== "unknown" && { constant }),
    isOverride: node.has("override"),
    isRequired: node.has("required"),
    initializer: startingValue(node, node, scope, siblings) ?? backing?.initializer,
  });
}

function isRestricted({ tokens }: Syntax): boolean {
  return tokens.some((token) => token === "private" || token === "protected" || token === "internal");
}

const plainGetter = /^(?:=>|\{return)(?:this\.)?@?([\p{L}\w]+)(?:;\})?$/u;
const plainSetter = /^(?:=>|\{)(?:this\.)?@?([\p{L}\w]+)=value(?:;\})?$/u;
/** The helpers of the MVVM libraries store the value, and then raise an event. */
const notifyingSetter =
  /^(?:=>|\{)(?:this\.)?(?:Set|SetProperty|SetField|RaiseAndSetIfChanged)\(ref([\p{L}\w]+),value(?:,true)?\)(?:;\})?$/u;

const baseGetter = /^(?:=>|\{return)base\.([\p{L}\w]+)(?:;\})?$/u;
const baseSetter = /^(?:=>|\{)base\.([\p{L}\w]+)=value(?:;\})?$/u;

function fieldOf(accessor: Syntax, ...patterns: RegExp[]): string | undefined {
  const body = accessor.child("arrow_expression_clause") ?? accessor.child("block");
  if (!body) return "field";
  const text = body.text.replace(/\s/g, "");
  return patterns.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
}

/** The one field that the accessors do nothing but read and write. An automatic property's is `field`. */
function storageOf(getter: Syntax | undefined, setter: Syntax | undefined): string | undefined {
  const read = getter && fieldOf(getter, plainGetter);
  return !setter || fieldOf(setter, plainSetter, notifyingSetter) === read ? read : undefined;
}

/** For accessors of which one is plain, and the other only trims, changes the letter case, or throws for a blank. */
function storedBy(
  getter: Syntax,
  setter: Syntax,
  property: Syntax,
  scope: Scope,
): { readonly storage: string; readonly storing: NonNullable<Property["storing"]> } | undefined {
  const codeOf = (accessor: Syntax): Syntax | undefined =>
    accessor.child("arrow_expression_clause") ?? accessor.child("block");
  const isText = /^(?:string|String)\??$/.test(property.field("type")?.text ?? "");
  const read = fieldOf(getter, plainGetter);
  const setting = codeOf(setter);
  if (read !== undefined && setting) {
    const storing = storingOf("value", [setting], { target: read }, scope);
    const fits = storing && (isText || (!storing.ofNull && changesNothing({ ...storing, ofNull: null })));
    return fits ? { storage: read, storing } : undefined;
  }
  const storage = fieldOf(setter, plainSetter);
  const [only, another] = codeOf(getter)?.children ?? [];
  const result = only?.type === "return_statement" ? only.children[0] : only;
  const storing = isText && storage && result && !another ? storingOf(storage, [], { result }, scope) : undefined;
  const throws = storing && [storing.ofNull, storing.ofEmpty, storing.ofBlank].includes(false);
  return storage && storing && !throws ? { storage, storing: { ...storing, isInGetter: true } } : undefined;
}

/** An override that only passes its value on to an automatic property, as one does that is there for its attributes. */
function forwardsToBase(
  node: Syntax,
  getter: Syntax | undefined,
  setter: Syntax | undefined,
  { container }: Scope,
): boolean {
  const forwards = (accessor: Syntax | undefined, pattern: RegExp): boolean =>
    accessor !== undefined && fieldOf(accessor, pattern) === node.name;
  if (
    !node.has("override") ||
    container?.kind !== "source" ||
    !forwards(getter, baseGetter) ||
    !forwards(setter, baseSetter)
  )
    return false;
  const [, base] = lineageOf(container);
  const [inherited] = base ? findMembers(base, node.name) : [];
  const accessors =
    inherited && !initializerOf(inherited.syntax) ? inherited.syntax.field("accessors")?.children : undefined;
  return accessors?.every((accessor) => fieldOf(accessor) === "field") === true;
}

/** The property that a record's parameter declares. */
export function readPositionalProperty(parameter: Syntax, header: Syntax, scope: Scope): Property {
  const { file } = scope;
  const summary = parameterSummaryOf(file, header.start, parameter.name);
  return {
    name: parameter.name,
    attributes: readAttributes(parameter, scope, ["property"]),
    summary,
    source: file.position(parameter.field("name") ?? parameter),
    type: resolveType(parameter.field("type") ?? parameter, scope),
    getter: "public",
    setter: "public",
    isComputed: false,
    isOverride: false,
    isRequired: false,
  };
}
