/** Asks a converter or a binder provider of the project's whether it takes a value, as the framework would. */
import type { Attribute, Declarations, TypeReference } from "../../dotnet/declarations.js";
import { attributeName } from "../../dotnet/names.js";
import { findClosed, inheritedAttributes, lineageOf } from "../../dotnet/types/lineage.js";
import { scalars } from "../../dotnet/types/scalars.js";
import type { Observer } from "../interpret/activation.js";
import { onNewObject } from "../interpret/calls.js";
import { Interpreter } from "../interpret/index.js";
import { runtimeType, typeConstant, underlyingType } from "../interpret/reflection.js";
import {
  type AbstractValue,
  type ExternalCall,
  flagConstant,
  flagIn,
  HeapObject,
  isNullConstant,
  listValue,
  nameOfType,
  nullConstant,
  possibilitiesOf,
  typeIn,
} from "../interpret/values.js";
import { findMembers } from "../symbols/members.js";
import type { Scope, SourceType } from "../symbols/symbols.js";

/** `attributes` are those of the member that has the type. Undefined if the converter's code does not tell. */
export function takesType(
  converter: SourceType,
  type: TypeReference,
  attributes: readonly Attribute[],
  declarations: Declarations,
): boolean | undefined {
  const ask = (name: string, argument?: (scope: Scope) => AbstractValue): AbstractValue | undefined => {
    const [method] = findMembers(converter, name);
    const given = method && argument ? [{ value: argument(method.scope) }] : [];
    const interpreter = new Interpreter(new AttributeQueries(attributes, declarations));
    return method && interpreter.invoke(onNewObject(method, converter), given);
  };
  if (flagIn(ask("CanRead")) === false) return false;
  const binder = ask("GetBinder", (scope) => providerContext(type, scope));
  if (!binder) return flagIn(ask("CanConvert", (scope) => typeConstant(runtimeType(type, scope))));
  const binders = possibilitiesOf(binder);
  if (binders.every(isNullConstant)) return false;
  return binders.every((each) => each.kind === "object" && each.origin.creation) || undefined;
}

/** Answers what code asks of the attributes on a type, or else on the member. */
class AttributeQueries implements Observer {
  readonly #ofMember: readonly Attribute[];
  readonly #declarations: Declarations;
  readonly #answers = new Set<AbstractValue>();

  constructor(ofMember: readonly Attribute[], declarations: Declarations) {
    this.#ofMember = ofMember;
    this.#declarations = declarations;
  }

  external(call: ExternalCall): AbstractValue | undefined {
    const { name, receiver, typeArguments, arguments: given } = call;
    const items = this.#answers.has(receiver) && receiver.kind === "object" ? receiver.items : undefined;
    if (items && given.length === 0) return queried(name, receiver, items);
    const asked = nameOfType(typeArguments[0] ?? given.map(({ value }) => typeIn(value)).findLast(Boolean));
    const isQuery =
      /^(?:GetCustomAttributes?|IsDefined)$/.test(name) || (name === "OfType" && asked?.endsWith("Attribute"));
    const attributes = isQuery ? this.#attributesOf(call) : undefined;
    if (!attributes || asked === undefined) return undefined;
    const found = attributes.filter((each) => this.#namesOf(each).includes(asked.replace(/Attribute$/, "")));
    const objects = found.map(({ type }) => new HeapObject({ name: asked, type, creation: [] }));
    if (name === "IsDefined") return flagConstant(objects.length > 0);
    if (name === "GetCustomAttribute") return objects[0] ?? nullConstant;
    const list = listValue(objects);
    this.#answers.add(list);
    return list;
  }

  #attributesOf({ receiver, arguments: given }: ExternalCall): readonly Attribute[] | undefined {
    // `Attribute.IsDefined(type, typeof(FlagsAttribute))` has its subject among the arguments.
    const subject = typeIn(receiver) ?? (typeIn(given[1]?.value) && typeIn(given[0]?.value));
    if (!subject) return this.#ofMember;
    const declared = findClosed(subject, this.#declarations);
    if (declared) return inheritedAttributes(lineageOf(declared, this.#declarations));
    return subject.kind === "named" && (scalars.has(subject.name) || underlyingType(subject)) ? [] : undefined;
  }

  /** Its own and those of its bases. */
  #namesOf(attribute: Attribute): string[] {
    const declared = findClosed(attribute.type, this.#declarations);
    const { layers = [], foreignBase } = declared ? lineageOf(declared, this.#declarations) : {};
    const bases = [...layers.map(({ declaration }) => declaration.name), nameOfType(foreignBase) ?? ""];
    return [attributeName(attribute), ...bases.map((name) => name.replace(/Attribute$/, ""))];
  }
}

function queried(method: string, list: AbstractValue, items: readonly AbstractValue[]): AbstractValue | undefined {
  if (method === "Any") return flagConstant(items.length > 0);
  if (/^(?:First|Single|Last)OrDefault$/.test(method)) return items[0] ?? nullConstant;
  return /^(?:Cast|OfType|ToArray|ToList)$/.test(method) ? list : undefined;
}

function providerContext(written: TypeReference, scope: Scope): HeapObject {
  const type = runtimeType(written, scope);
  const underlying = underlyingType(type);
  const inner = underlying ?? type;
  const form = inner.kind === "named" ? scope.compilation.symbols.sourceTypes.get(inner.name)?.form : undefined;
  const isSimple = form === "enum" || (inner.kind === "named" && scalars.has(inner.name));
  const context = new HeapObject({ name: "context", creation: [] });
  const { members } = context.part("Metadata");
  members.set("ModelType", typeConstant(type));
  members.set("UnderlyingOrModelType", typeConstant(inner));
  members.set("IsNullableValueType", flagConstant(underlying !== undefined));
  members.set("IsEnum", flagConstant(form === "enum"));
  members.set("IsComplexType", flagConstant(!isSimple));
  return context;
}
