/** Which of the project's extension methods a call on a rule builder or a validator may mean. */
import type { TypeReference } from "../../../dotnet/declarations.js";
import { scalars } from "../../../dotnet/types/scalars.js";
import { extensionMethods } from "../../symbols/members.js";
import type { MemberSymbol } from "../../symbols/symbols.js";
import { resolveType } from "../../symbols/types.js";
import type { Builder, Held } from "../plan.js";
import { isSame, overloadsFor, parametersOf } from "./functions.js";
import type { Call } from "./walk.js";

/** An overload that is running already has handed on to the library's method of that name. */
export function extensionsFor(receiver: Held, { name, arguments: given, frame, walk }: Call): MemberSymbol[] {
  const isRunning = ({ syntax }: MemberSymbol): boolean => frame.callers.some((caller) => isSame(caller, syntax));
  const methods = extensionMethods(name, frame.scope).filter((method) => !isRunning(method));
  const suitable =
    receiver.kind === "builder" ? methods.filter((method) => isFor(receiver, method, walk) !== false) : methods;
  return overloadsFor(suitable, [{ held: receiver }, ...given], walk);
}

/** The `TProperty` of the builders that a method extends. */
function extendedType({ syntax, scope }: MemberSymbol): TypeReference | undefined {
  const written = parametersOf(syntax)[0]?.field("type");
  const builder = written && resolveType(written, scope);
  return builder && "arguments" in builder ? builder.arguments[1] : undefined;
}

function isScalar(type: TypeReference): boolean {
  return type.kind === "named" && scalars.has(type.name);
}

/** Whether a method extends the builder for the type of its property. Undefined if that cannot be told. */
export function isFor(builder: Builder, method: MemberSymbol, walk: Call["walk"]): boolean | undefined {
  const wanted = extendedType(method);
  if (!wanted) return undefined;
  if (wanted.kind === "parameter") return true;
  const actual = walk.propertyTypeOf(builder);
  if (actual?.kind !== "named" || wanted.kind !== "named") return actual && isScalar(wanted) ? false : undefined;
  if (actual.name === wanted.name) {
    const isValue = isScalar(actual) && actual.name !== "System.String";
    return !isValue || (actual.nullability === "nullable") === (wanted.nullability === "nullable");
  }
  // A builder for a class is also one for its bases and interfaces.
  const isUnrelated = isScalar(wanted) || (isScalar(actual) && !wanted.name.startsWith("System."));
  return isUnrelated ? false : undefined;
}
