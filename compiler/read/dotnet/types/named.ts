import type { Named } from "../../../model/index.js";
import type { TypeDeclaration, TypeReference } from "../declarations.js";
import { simpleName } from "../names.js";
import type { ClosedType } from "./member-type.js";

function wordFor(type: TypeReference): string {
  if (type.kind === "array") return `${wordFor(type.element)}Array`;
  return simpleName(type.name) + (type.kind === "parameter" ? "" : suffixFor(type.arguments));
}

function suffixFor(typeArguments: readonly TypeReference[]): string {
  return typeArguments.length > 0 ? `Of${typeArguments.map(wordFor).join("And")}` : "";
}

/** As C# writes it, without type parameters: `Shop.Order.Line`. */
export function qualifiedNameOf({ namespace, outerNames, name }: TypeDeclaration): string {
  return [namespace, ...outerNames, name].filter((part) => part !== "").join(".");
}

/** `Order.Line` is `OrderLine`, and `Page<User>` is `PageOfUser`. */
export function namedAs({ id, declaration, arguments: typeArguments }: ClosedType): Named {
  const { outerNames, name, namespace, summary, source } = declaration;
  return {
    id,
    name: outerNames.join("") + name + suffixFor(typeArguments),
    qualifiers: namespace.split(".").filter((part) => part !== ""),
    ...(summary && { description: summary }),
    source,
  };
}
