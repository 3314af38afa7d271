/** Signatures (ECMA-335, II.23.2). */
import { type Bytes, damaged } from "./bytes.js";
import type { Metadata } from "./metadata.js";
import { type Token, tableOf, tokenOf } from "./schema.js";
import { type ClrNamedType, type ClrType, deepestNesting, primitiveType, systemType, typeNameOf } from "./types.js";

/** Of a method, a property or a field. The last two have their type as the result. */
export interface Signature {
  readonly isInstance: boolean;
  readonly result: ClrType;
  readonly parameters: readonly ClrType[];
}

const code = {
  ...{ pointer: 0x0f, byReference: 0x10, valueType: 0x11, class: 0x12, typeParameter: 0x13, matrix: 0x14 },
  ...{ generic: 0x15, functionPointer: 0x1b, array: 0x1d, methodParameter: 0x1e },
  ...{ requiredModifier: 0x1f, optionalModifier: 0x20, sentinel: 0x41 },
} as const;
const header = { field: 0x06, generic: 0x10, instance: 0x20 };

export function signatureAt(metadata: Metadata, blob: number): Signature {
  return readSignature(metadata, metadata.blob(blob), 0);
}

/** What a MethodSpec closes a generic method with (II.23.2.15). */
export function typeArgumentsAt(metadata: Metadata, blob: number): ClrType[] {
  const bytes = metadata.blob(blob);
  bytes.skip(1);
  return bytes.list(bytes.compressed(), () => readType(metadata, bytes, 0));
}

/** The type that a TypeDef, TypeRef or TypeSpec stands for. Only the last says whether it is a value type. */
export function typeAt(metadata: Metadata, token: Token): ClrType {
  if (tableOf(token) !== "TypeSpec") return namedAt(metadata, token, false);
  return readType(metadata, metadata.blob(metadata.row("TypeSpec", token).signature), 0);
}

function namedAt(metadata: Metadata, token: Token, isValue: boolean): ClrNamedType {
  return { kind: "named", ...typeNameOf(metadata, token), isValue, arguments: [] };
}

function readSignature(metadata: Metadata, bytes: Bytes, depth: number): Signature {
  const kind = bytes.unsigned(1);
  if (kind & header.generic) bytes.compressed();
  const count = kind === header.field ? 0 : bytes.compressed();
  const next = (): ClrType => readType(metadata, bytes, depth);
  return { isInstance: (kind & header.instance) !== 0, result: next(), parameters: bytes.list(count, next) };
}

function readType(metadata: Metadata, bytes: Bytes, depth: number): ClrType {
  if (depth > deepestNesting) damaged("a type is nested in itself");
  const inner = (): ClrType => readType(metadata, bytes, depth + 1);
  const element = bytes.unsigned(1);
  switch (element) {
    case code.class:
    case code.valueType: {
      const coded = bytes.compressed();
      return namedAt(metadata, tokenOf(coded & 3 ? "TypeRef" : "TypeDef", coded >>> 2), element === code.valueType);
    }
    case code.generic: {
      const generic = inner();
      return generic.kind === "named" ? { ...generic, arguments: bytes.list(bytes.compressed(), inner) } : generic;
    }
    case code.array:
      return { kind: "array", element: inner() };
    case code.matrix: {
      const matrix: ClrType = { kind: "array", element: inner() };
      skipShape(bytes);
      return matrix;
    }
    case code.typeParameter:
    case code.methodParameter:
      return { kind: "parameter", index: bytes.compressed(), ofMethod: element === code.methodParameter };
    case code.requiredModifier:
    case code.optionalModifier:
      bytes.compressed();
      return inner();
    case code.byReference:
    case code.sentinel:
      return inner();
    // No server binds a pointer, so what it points to is of no interest.
    case code.pointer:
      inner();
      return systemType("IntPtr");
    case code.functionPointer:
      readSignature(metadata, bytes, depth + 1);
      return systemType("IntPtr");
    default:
      return primitiveType(element) ?? damaged("a signature holds an unknown type");
  }
}

/** A rank, a list of sizes, and a list of lower bounds. */
function skipShape(bytes: Bytes): void {
  const number = (): number => bytes.compressed();
  number();
  bytes.list(number(), number);
  bytes.list(number(), number);
}
