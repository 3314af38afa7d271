/** Asks a converter or a binder provider of the project's whether it takes a type, as the framework would. */
import type { TypeReference } from "../../dotnet/declarations.js";
import { onNewObject } from "../interpret/calls.js";
import { Interpreter } from "../interpret/index.js";
import { runtimeType, typeConstant, underlyingType } from "../interpret/reflection.js";
import {
  type AbstractValue,
  flagConstant,
  flagIn,
  HeapObject,
  isNullConstant,
  possibilitiesOf,
} from "../interpret/values.js";
import { findMembers } from "../symbols/members.js";
import type { Scope, SourceType } from "../symbols/symbols.js";

/** Undefined if its code does not tell. */
export function takesType(converter: SourceType, type: TypeReference): boolean | undefined {
  const ask = (name: string, argument?: (scope: Scope) => AbstractValue): AbstractValue | undefined => {
    const [method] = findMembers(converter, name);
    const interpreter = new Interpreter({ external: () => undefined });
    return (
      method && interpreter.invoke(onNewObject(method, converter), argument ? [{ value: argument(method.scope) }] : [])
    );
  };
  if (flagIn(ask("CanRead")) === false) return false;
  const binder = ask("GetBinder", (scope) => providerContext(type, scope));
  if (!binder) return flagIn(ask("CanConvert", (scope) => typeConstant(runtimeType(type, scope))));
  const binders = possibilitiesOf(binder);
  if (binders.every(isNullConstant)) return false;
  return binders.every((each) => each.kind === "object" && each.origin.creation) || undefined;
}

function providerContext(written: TypeReference, scope: Scope): HeapObject {
  const type = runtimeType(written, scope);
  const underlying = underlyingType(type);
  const context = new HeapObject({ name: "context", creation: [] });
  const { members } = context.part("Metadata");
  members.set("ModelType", typeConstant(type));
  members.set("UnderlyingOrModelType", typeConstant(underlying ?? type));
  members.set("IsNullableValueType", flagConstant(underlying !== undefined));
  members.set("IsEnum", flagConstant(isEnum(underlying ?? type, scope)));
  return context;
}

function isEnum(type: TypeReference, { compilation }: Scope): boolean {
  return type.kind === "named" && compilation.symbols.sourceTypes.get(type.name)?.form === "enum";
}
