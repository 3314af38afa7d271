import type { Parameter } from "../../dotnet/declarations.js";
import type { Scope } from "../symbols/symbols.js";
import type { Syntax } from "../syntax/syntax.js";
import { readAttributes } from "./attributes.js";
import { summaryOf } from "./documentation.js";

type Declared = Pick<Parameter, "name" | "attributes" | "summary" | "source">;

/** Adds what every declaration has. `target` is the one that its attributes have if they name none. */
export function declared<Rest extends object>(
  node: Syntax,
  scope: Scope,
  target: string,
  named: Syntax,
  rest: Rest,
): Declared & Rest {
  // A spread would cost more than all the rest of reading a property.
  return Object.assign(rest, {
    name: named.name,
    attributes: readAttributes(node, scope, ["", target]),
    summary: summaryOf(scope.file, node.start),
    source: scope.file.position(named.field("name") ?? named),
  });
}
