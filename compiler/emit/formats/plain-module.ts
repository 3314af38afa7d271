/**
 * Makes the body of a script's module by replacing only its imports and exports. That is far quicker than
 * TypeScript's transform, and leaves the code as readable as it was. It copies each import once, so it is right only
 * if the modules that it imports have finished loading and never change an export.
 */
import type { ts as TypeScript } from "ts-morph";

type Compiler = typeof TypeScript;

/** Undefined if the module has anything but named imports, and exported functions, classes and constants. */
export function plainModule(ts: Compiler, source: string): string | undefined {
  if (/\bimport\s*[(.]/.test(source)) return undefined;
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const file = ts.createSourceFile("module.js", source, options, false, ts.ScriptKind.JS);
  const exported: string[] = [];
  let body = '"use strict";\n';
  for (const statement of file.statements) {
    const text = statement.getText(file);
    body += source.slice(statement.pos, statement.getStart(file));
    if (ts.isImportDeclaration(statement)) {
      const [, bindings, specifier] = /^import (\{[^}"']*\}) from ("[^"]*");$/.exec(text) ?? [];
      if (bindings === undefined || /\bdefault\b/.test(bindings) || !specifier?.startsWith('".')) return undefined;
      body += `const ${bindings.replaceAll(" as ", ": ")} = require(${specifier});`;
    } else if (/^export\b/.test(text)) {
      const name = declaredName(ts, statement);
      if (name === undefined || !/^export (?:async|function|class|const)\b/.test(text)) return undefined;
      exported.push(name);
      body += text.slice("export ".length);
    } else {
      body += text;
    }
  }
  return `${body}\n\n${exported.map((name) => `exports.${name} = ${name};`).join("\n")}`;
}

function declaredName(ts: Compiler, statement: TypeScript.Statement): string | undefined {
  if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) return statement.name?.text;
  if (!ts.isVariableStatement(statement)) return undefined;
  const [only, ...others] = statement.declarationList.declarations;
  return only && others.length === 0 && ts.isIdentifier(only.name) ? only.name.text : undefined;
}
