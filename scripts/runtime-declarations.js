// Takes the files of a runtime apart into their top-level declarations, each with the names that it uses.
import { readFileSync } from "node:fs";
import { ts } from "ts-morph";

/** Gives a function from one of the files to its declarations. No import is followed. */
export function declarationReader(files) {
  const options = { allowJs: true, noLib: true, noResolve: true, types: [], target: ts.ScriptTarget.ES2022 };
  const host = {
    getSourceFile: (file, version) => ts.createSourceFile(file, readFileSync(file, "utf8"), version, true),
    getDefaultLibFileName: () => "",
    getCurrentDirectory: () => "",
    getCanonicalFileName: (file) => file,
    useCaseSensitiveFileNames: () => true,
    fileExists: () => false,
    readFile: () => undefined,
  };
  const program = ts.createProgram(files, options, host);
  return (file) => declarationsIn(program.getSourceFile(file), program.getTypeChecker());
}

function declarationsIn(source, checker) {
  const declarations = [];
  for (const statement of source.statements) {
    const isEmptyExport = ts.isExportDeclaration(statement) && statement.exportClause?.elements?.length === 0;
    if (ts.isImportDeclaration(statement) || isEmptyExport) continue;
    const text = statement.getText();
    declarations.push({
      name: nameOf(statement),
      comment: source.text.slice(statement.pos, statement.getStart()).trim(),
      text: text.replace(/^export /, ""),
      isExported: text.startsWith("export "),
      uses: usesIn(statement, checker),
    });
  }
  return declarations;
}

function nameOf(statement) {
  const named = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  if (named.length === 1 && named[0].name?.text) return named[0].name.text;
  throw new Error(`${statement.getSourceFile().fileName}: each statement of a runtime must declare one name.`);
}

/** Each is `{ name }`, with `isGlobal` or an import's `specifier`, `isDefault` and `isType`. */
function usesIn(statement, checker) {
  const uses = new Map();
  function visit(node) {
    const use = ts.isIdentifier(node) && isReference(node) ? describeUse(node, checker) : undefined;
    if (use) uses.set(use.name, use);
    ts.forEachChild(node, visit);
  }
  visit(statement);
  return [...uses.values()];
}

function isReference(node) {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  return parent.name !== node && parent.propertyName !== node && parent.label !== node;
}

function describeUse(node, checker) {
  const name = node.text;
  const meaning = meaningOf(node) | ts.SymbolFlags.Alias;
  const declaration = checker.resolveName(name, node, meaning, true)?.declarations?.[0];
  if (!declaration) return { name, isGlobal: true };
  const imported = ts.findAncestor(declaration, ts.isImportDeclaration);
  if (imported) {
    if (declaration.propertyName || ts.isNamespaceImport(declaration)) {
      throw new Error(`${node.getSourceFile().fileName}: a runtime must import ${name} under its own name.`);
    }
    return {
      name,
      specifier: imported.moduleSpecifier.text,
      isDefault: ts.isImportClause(declaration),
      isType: ts.isTypeOnlyImportDeclaration(declaration),
    };
  }
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return ts.isSourceFile(statement.parent) ? { name } : undefined;
}

function meaningOf({ parent }) {
  if (ts.isTypeReferenceNode(parent)) return ts.SymbolFlags.Type;
  if (ts.isExpressionWithTypeArguments(parent)) return ts.SymbolFlags.Type | ts.SymbolFlags.Value;
  return ts.SymbolFlags.Value;
}
