import type { CSharpBuiltin } from "./csharp.js";
import type { DotnetBuiltin } from "./dotnet.js";
import type { FluentBuiltin } from "./fluent.js";
import type { PatternBuiltin } from "./patterns.js";
import type { TypeScriptBuiltin } from "./typescript.js";

/**
 * The functions that an expression may call by name. Each is an export of the `js` runtime, where its meaning is
 * written once; `targets/js/builtins.ts` fails to compile while one is missing there.
 */
export type Builtin =
  CommonBuiltin | CSharpBuiltin | DotnetBuiltin | FluentBuiltin | PatternBuiltin | TypeScriptBuiltin;

type CommonBuiltin = "eachItem" | "eachUntilInvalid" | "eachValue" | "own" | "refusalOf";
