import type { Builtin } from "../../compiler/model/index.js";

type Implemented =
  | keyof typeof import("./runtime/client-rules.js")
  | keyof typeof import("./runtime/collections.js")
  | keyof typeof import("./runtime/dotnet/base64.js")
  | keyof typeof import("./runtime/dotnet/containers.js")
  | keyof typeof import("./runtime/dotnet/contracts.js")
  | keyof typeof import("./runtime/dotnet/date-spellings.js")
  | keyof typeof import("./runtime/dotnet/dates.js")
  | keyof typeof import("./runtime/dotnet/decimals.js")
  | keyof typeof import("./runtime/dotnet/enums.js")
  | keyof typeof import("./runtime/dotnet/formats.js")
  | keyof typeof import("./runtime/dotnet/guids.js")
  | keyof typeof import("./runtime/dotnet/longs.js")
  | keyof typeof import("./runtime/dotnet/newtonsoft.js")
  | keyof typeof import("./runtime/dotnet/number-text.js")
  | keyof typeof import("./runtime/dotnet/objects.js")
  | keyof typeof import("./runtime/dotnet/posted.js")
  | keyof typeof import("./runtime/dotnet/scalars.js")
  | keyof typeof import("./runtime/dotnet/spellings.js")
  | keyof typeof import("./runtime/dotnet/text-converters.js")
  | keyof typeof import("./runtime/dotnet/white-space.js")
  | keyof typeof import("./runtime/json.js")
  | keyof typeof import("./runtime/nest/classes.js")
  | keyof typeof import("./runtime/nest/convert.js")
  | keyof typeof import("./runtime/nest/packages.js")
  | keyof typeof import("./runtime/nest/pipe.js")
  | keyof typeof import("./runtime/nest/rules.js")
  | keyof typeof import("./runtime/nest/tokens.js")
  | keyof typeof import("./runtime/patterns/unicode.js")
  | keyof typeof import("./runtime/patterns/digits.table.js")
  | keyof typeof import("./runtime/patterns/spaces.table.js")
  | keyof typeof import("./runtime/patterns/words.table.js");

/** Fails to compile, naming the builtin, while the model has one that no runtime module exports. */
export type EveryBuiltinIsImplemented<Name extends Implemented = Builtin> = Name;
