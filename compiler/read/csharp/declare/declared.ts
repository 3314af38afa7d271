import type { Parameter } from "../../dotnet/declarations.js";
import type { Scope } from "../symbols/symbols.js";
import type { Syntax } from "../syntax/syntax.js";
import { readAttributes } from "./attributes.js";
import { summaryOf } from "./documentation.js";

type Declared = Pick<Parameter, "name" | "attributes" | "summary" | "source">;

/** What every declaration has. `target` is the one that its attributes have if they name none. */
export function readDeclared(node: Syntax, scope: Scope, target: string, named = node): Declared {
  const summary = summaryOf(scope.file, node.start);
  return {
    name: named.name,
    attributes: readAttributes(node, scope, ["", target]),
    ...(summary && { summary }),
    source: scope.file.position(named.field("name") ?? named),
  };
}
