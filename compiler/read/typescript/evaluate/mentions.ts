/** The declarations that code names, followed through constants, functions and the code of classes. */
import { ts } from "ts-morph";
import type { Name } from "../project/free-names.js";
import { textOfName } from "../project/free-names.js";
import type { Found, Project } from "../project/project.js";

export type Declared = Extract<Found, { kind: "declaration" }>;

/** Through an import of a whole module too, as in `keys.INVITE`. */
export function declarationNamedBy(name: Name, project: Project): Declared | undefined {
  let found = project.find(project.moduleOf(name), textOfName(name), "value");
  for (
    let node: ts.Node = name;
    found?.kind === "module" && ts.isPropertyAccessExpression(node.parent);
    node = node.parent
  ) {
    found = project.exported(found.module, node.parent.name.text, "value");
  }
  return found?.kind === "declaration" ? found : undefined;
}

/** The roots, and the code of all that they name. A class's decorators are not its code. */
export function codeReachedFrom(roots: Iterable<ts.Node>, project: Project): Set<ts.Node> {
  const reached = new Set(roots);
  for (const node of reached) {
    for (const name of project.freeNamesIn(node)) {
      const declared = declarationNamedBy(name, project)?.node;
      for (const code of declared ? codeOf(declared) : []) reached.add(code);
    }
  }
  return reached;
}

function codeOf(declaration: ts.Node): ts.Node[] {
  if (ts.isVariableDeclaration(declaration)) return declaration.initializer ? [declaration.initializer] : [];
  if (!ts.isClassDeclaration(declaration)) return [declaration];
  return declaration.members.flatMap((member) => {
    if (ts.isPropertyDeclaration(member)) return member.initializer ?? [];
    return (member as { body?: ts.Block }).body ?? [];
  });
}
