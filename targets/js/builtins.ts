import type { Builtin } from "../../compiler/model/index.js";

type Implemented =
  | keyof typeof import("./runtime/collections.js")
  | keyof typeof import("./runtime/patterns/unicode.js")
  | keyof typeof import("./runtime/patterns/digits.table.js")
  | keyof typeof import("./runtime/patterns/spaces.table.js")
  | keyof typeof import("./runtime/patterns/words.table.js");

/** Fails to compile, naming the builtin, while the model has one that no runtime module exports. */
export type EveryBuiltinIsImplemented<Name extends Implemented = Builtin> = Name;
