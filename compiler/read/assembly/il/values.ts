import type { Initializer } from "../../dotnet/declarations.js";
import type { Bytes } from "../metadata/bytes.js";
import type { ClrType } from "../metadata/types.js";

/** What is known of a value on the evaluation stack, without running anything. */
export type Value =
  | { readonly kind: "this" }
  | { readonly kind: "parameter"; readonly index: number }
  /** What a field of `this` holds. */
  | { readonly kind: "field"; readonly name: string }
  | { readonly kind: "staticField"; readonly name: string }
  /** The stack knows no booleans, characters or enums. The place where a number ends up gives it its type. */
  | { readonly kind: "number"; readonly value: bigint | number }
  /** Boxed, or wrapped in a `Nullable<T>`. */
  | { readonly kind: "wrapped"; readonly type: ClrType; readonly value: Value }
  | { readonly kind: "type"; readonly type: ClrType }
  /** The items of an array, as the compiler has laid them out in the file. */
  | { readonly kind: "data"; readonly bytes: Bytes }
  | { readonly kind: "known"; readonly initializer: Initializer }
  | { readonly kind: "address"; read(): Value; write(value: Value): void }
  | Fresh
  | { readonly kind: "unknown" };

/** An object or array that the code has made, and may go on to fill. */
export interface Fresh {
  readonly kind: "fresh";
  readonly type: ClrType;
  readonly items: Value[];
  data?: Bytes;
  /** Set once something is done to it that is not followed. */
  isSpoiled?: true;
}

export const unknown: Value = { kind: "unknown" };

export function known(initializer: Initializer | undefined): Value {
  return initializer ? { kind: "known", initializer } : unknown;
}

export function integerIn(value: Value | undefined): bigint | undefined {
  return value?.kind === "number" && typeof value.value === "bigint" ? value.value : undefined;
}

/** More items than anyone writes out by hand. */
const longestArray = 1000n;

export function freshArray(element: ClrType, length: Value): Value {
  const count = integerIn(length);
  if (count === undefined || count < 0n || count > longestArray) return unknown;
  return {
    kind: "fresh",
    type: { kind: "array", element },
    items: Array<Value>(Number(count)).fill(known({ kind: "default" })),
  };
}

export function itemAddress(collection: Value | undefined, position: Value | undefined): Value {
  const index = integerIn(position);
  if (collection?.kind !== "fresh") return unknown;
  if (index === undefined || index < 0n || index > collection.items.length) {
    collection.isSpoiled = true;
    return unknown;
  }
  return {
    kind: "address",
    read: () => collection.items[Number(index)] ?? unknown,
    write(value: Value): void {
      collection.items[Number(index)] = value;
    },
  };
}
