import { ts } from "ts-morph";
import { cached } from "../../cached.js";
import { hasModifier, nameOf, namesBoundBy } from "./syntax.js";

/** An export of another module, or with the name `*` the whole of it. */
export interface Link {
  readonly specifier: string;
  readonly name: string;
}

/** The top level of one file, by name. A name may be declared twice: as a value and as a type. */
export interface Module {
  readonly file: string;
  readonly text: string;
  readonly source: ts.SourceFile;
  readonly declarations: Map<string, ts.Node[]>;
  readonly imports: Map<string, Link>;
  /** A string is the local name. */
  readonly exports: Map<string, Link | string>;
  /** The specifiers of `export *`. */
  readonly barrels: string[];
}

export function parseModule(file: string, text: string): Module {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const source = file.endsWith(".json")
    ? ts.createSourceFile(file, `export default ${text}`, options, true, ts.ScriptKind.TS)
    : ts.createSourceFile(file, text, options, true);
  const module: Module = {
    file,
    text,
    source,
    declarations: new Map(),
    imports: new Map(),
    exports: new Map(),
    barrels: [],
  };
  for (const statement of source.statements) {
    if (ts.isImportDeclaration(statement)) addImport(module, statement);
    else if (ts.isImportEqualsDeclaration(statement)) addRequire(module, statement);
    else if (ts.isExportDeclaration(statement)) addExport(module, statement);
    else addDeclarations(module, statement);
  }
  return module;
}

/** The public way to these is through a whole program, which costs more than the parse. */
export function syntaxErrorsOf({ source }: Module): readonly ts.DiagnosticWithLocation[] {
  return (source as { parseDiagnostics?: ts.DiagnosticWithLocation[] }).parseDiagnostics ?? [];
}

function specifierOf(node: ts.Expression): string {
  return ts.isStringLiteralLike(node) ? node.text : "";
}

function addImport({ imports }: Module, { importClause, moduleSpecifier }: ts.ImportDeclaration): void {
  const specifier = specifierOf(moduleSpecifier);
  if (importClause?.name) imports.set(importClause.name.text, { specifier, name: "default" });
  const bindings = importClause?.namedBindings;
  if (!bindings) return;
  if (ts.isNamespaceImport(bindings)) imports.set(bindings.name.text, { specifier, name: "*" });
  else {
    for (const { name, propertyName = name } of bindings.elements) {
      imports.set(name.text, { specifier, name: propertyName.text });
    }
  }
}

function addRequire({ imports }: Module, { name, moduleReference }: ts.ImportEqualsDeclaration): void {
  if (!ts.isExternalModuleReference(moduleReference)) return;
  imports.set(name.text, { specifier: specifierOf(moduleReference.expression), name: "*" });
}

function addExport({ exports, barrels }: Module, { exportClause, moduleSpecifier }: ts.ExportDeclaration): void {
  const specifier = moduleSpecifier ? specifierOf(moduleSpecifier) : "";
  if (!exportClause) barrels.push(specifier);
  else if (ts.isNamespaceExport(exportClause)) exports.set(exportClause.name.text, { specifier, name: "*" });
  else {
    for (const { name, propertyName = name } of exportClause.elements) {
      exports.set(name.text, specifier ? { specifier, name: propertyName.text } : propertyName.text);
    }
  }
}

function addDeclarations({ declarations, exports }: Module, statement: ts.Statement): void {
  const isDefault = ts.isExportAssignment(statement) || hasModifier(statement, ts.SyntaxKind.DefaultKeyword);
  const isExported = isDefault || hasModifier(statement, ts.SyntaxKind.ExportKeyword);
  const add = (name: string, node: ts.Node): void => {
    cached(declarations, name, () => []).push(node);
    if (isExported) exports.set(isDefault ? "default" : name, name);
  };
  if (ts.isVariableStatement(statement)) {
    for (const node of statement.declarationList.declarations) {
      for (const name of namesBoundBy(node.name)) add(name, node);
    }
    return;
  }
  const isOverload =
    ts.isFunctionDeclaration(statement) && !statement.body && !hasModifier(statement, ts.SyntaxKind.DeclareKeyword);
  const name = nameOf(statement as ts.DeclarationStatement) ?? (isDefault ? "default" : undefined);
  if (name !== undefined && !isOverload) add(name, statement);
}
