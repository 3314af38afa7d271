/** What code can ask of a `Type`, as a converter factory or a binder provider does to pick the types that it takes. */
import type { Constant, TypeReference } from "../../dotnet/declarations.js";
import { possibleNames } from "../../dotnet/names.js";
import { scalars } from "../../dotnet/types/scalars.js";
import { basesOf } from "../symbols/names.js";
import type { Scope, SourceType, TypeSymbol } from "../symbols/symbols.js";
import { namedType } from "../symbols/types.js";
import type { Activation } from "./activation.js";
import {
  type AbstractValue,
  argumentAt,
  constantValue,
  type ExternalCall,
  flagConstant,
  listValue,
  nameOfType,
  nullConstant,
  textConstant,
  typeIn,
} from "./values.js";

const nullable = "System.Nullable`1";

export function typeConstant(type: TypeReference): AbstractValue {
  return constantValue({ kind: "type", type });
}

function symbolOf(type: TypeReference, { compilation: { symbols } }: Scope): TypeSymbol | undefined {
  return type.kind === "named"
    ? (symbols.sourceTypes.get(type.name) ?? symbols.libraryTypes.get(type.name))
    : undefined;
}

function isValueType(type: TypeReference, scope: Scope): boolean | undefined {
  const form = symbolOf(type, scope)?.form;
  if (type.kind === "array") return false;
  return form && (form === "struct" || form === "enum");
}

/** As reflection has it: `int?` is `Nullable<int>`, and `string?` is `string`. */
export function runtimeType(type: TypeReference, scope: Scope): TypeReference {
  const plain: TypeReference = { ...type, nullability: "notNull" };
  return type.nullability === "nullable" && isValueType(type, scope) ? namedType(nullable, [plain]) : plain;
}

function argumentsOf(type: TypeReference): readonly TypeReference[] {
  return "arguments" in type ? type.arguments : [];
}

export function underlyingType(type: TypeReference): TypeReference | undefined {
  return type.kind === "named" && type.name === nullable ? type.arguments[0] : undefined;
}

export function areSameType(first: TypeReference, second: TypeReference, scope: Scope): boolean | undefined {
  const a = runtimeType(first, scope);
  const b = runtimeType(second, scope);
  if (a.kind === "parameter" || b.kind === "parameter") return undefined;
  if (a.kind === "array" || b.kind === "array") {
    return a.kind === "array" && b.kind === "array" && areSameType(a.element, b.element, scope);
  }
  if (nameOfType(a) !== nameOfType(b) || a.arguments.length !== b.arguments.length) return false;
  if (!possibleNames(a).some((name) => possibleNames(b).includes(name))) return a.kind === b.kind ? false : undefined;
  const verdicts = a.arguments.map((argument, index) => areSameType(argument, b.arguments[index] ?? argument, scope));
  return verdicts.includes(false) ? false : verdicts.every(Boolean) || undefined;
}

export function reflectedMember(constant: Constant, name: string, { scope }: Activation): AbstractValue | undefined {
  if (constant.kind !== "type" || constant.type.kind === "parameter") return undefined;
  const type = runtimeType(constant.type, scope);
  const form = type.kind === "array" ? "class" : symbolOf(type, scope)?.form;
  switch (name) {
    case "Name":
      return argumentsOf(type).length === 0 ? textConstant(nameOfType(type) ?? "") : undefined;
    case "IsGenericType":
    case "IsConstructedGenericType":
      return flagConstant(argumentsOf(type).length > 0);
    case "GenericTypeArguments":
      return listValue(argumentsOf(type).map(typeConstant));
    case "IsArray":
      return flagConstant(type.kind === "array");
    case "IsEnum":
      return flagConstant(form && form === "enum");
    case "IsClass":
      return flagConstant(form && form === "class");
    case "IsInterface":
      return flagConstant(form && form === "interface");
    case "IsValueType":
      return flagConstant(isValueType(type, scope));
    default:
      return undefined;
  }
}

export function reflectedCall({ name, receiver, arguments: given, scope }: ExternalCall): AbstractValue | undefined {
  if (name === "GetType" && receiver.kind === "object" && receiver.origin.creation && receiver.origin.type) {
    return typeConstant(receiver.origin.type);
  }
  const other = typeIn(argumentAt(given, 0));
  if (name === "GetUnderlyingType" && other && nameOfReceiver(receiver) === "Nullable") {
    const underlying = underlyingType(runtimeType(other, scope));
    return underlying ? typeConstant(underlying) : nullConstant;
  }
  const written = typeIn(receiver);
  if (!written) return undefined;
  const own = runtimeType(written, scope);
  if (name === "GetTypeInfo") return receiver;
  if (name === "GetGenericArguments") return listValue(argumentsOf(own).map(typeConstant));
  if (name === "GetGenericTypeDefinition" && own.kind === "named") return typeConstant(namedType(own.name));
  if (!other) return undefined;
  if (name === "Equals") return flagConstant(areSameType(own, other, scope));
  if (name === "IsAssignableFrom") return flagConstant(inherits(other, own, scope));
  if (name === "IsAssignableTo") return flagConstant(inherits(own, other, scope));
  if (name === "IsSubclassOf") return flagConstant(!areSameType(own, other, scope) && inherits(own, other, scope));
  return undefined;
}

function nameOfReceiver(receiver: AbstractValue): string | undefined {
  return receiver.kind === "object" ? receiver.origin.name : undefined;
}

/** A library's type has no ancestor of the project's, and a scalar has no base class from a package. */
function inherits(heir: TypeReference, ancestor: TypeReference, scope: Scope): boolean | undefined {
  if (areSameType(heir, ancestor, scope)) return true;
  const wanted = symbolOf(ancestor, scope);
  const isPlain = heir.kind === "named" && scalars.has(heir.name);
  if (isPlain && !wanted && !/^I[A-Z]/.test(nameOfType(ancestor) ?? "")) return false;
  if (wanted?.kind !== "source") return undefined;
  const own = symbolOf(runtimeType(heir, scope), scope);
  return own?.kind === "source" && ancestorsOf(own).has(wanted);
}

/** A type with the classes and interfaces above it that have source. */
export function ancestorsOf(type: SourceType): Set<SourceType> {
  const ancestors = new Set([type]);
  for (const next of ancestors) {
    for (const { symbol } of basesOf(next)) if (symbol?.kind === "source") ancestors.add(symbol);
  }
  return ancestors;
}
