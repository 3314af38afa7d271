import type { Builtin } from "../../compiler/model/index.js";

type Implemented = keyof typeof import("./runtime/collections.js");

/** Fails to compile, naming the builtin, while the model has one that no runtime module exports. */
export type EveryBuiltinIsImplemented<Name extends Implemented = Builtin> = Name;
