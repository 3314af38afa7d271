/** The classes that a file declares. */
import { ts } from "ts-morph";
import { DeclaredClass } from "./evaluate/classes.js";
import { ClassValue, optionOf, type Value } from "./evaluate/values.js";
import { lineageOf } from "./metadata/metadata.js";
import { syntaxErrorsOf } from "./project/module.js";
import { nameOf, positionAt, positionOf } from "./project/syntax.js";
import type { Reading } from "./reading.js";

const mostBases = 100;

export function classesIn(file: string, reading: Reading): ClassValue[] {
  const { evaluator, diagnostics } = reading;
  const { project } = evaluator;
  if (!/\bclass\b/.test(project.sources.read(file) ?? "")) return [];
  const module = project.module(file);
  const [fault] = syntaxErrorsOf(module);
  if (fault) {
    const problem = ts.flattenDiagnosticMessageText(fault.messageText, " ");
    diagnostics.report("typescript-syntax", positionAt(module.source, fault.start, fault.length), { problem });
    return [];
  }
  const classes = classesDeclaredIn(file, reading);
  const tooDeep = classes.find((type) => lineageOf(type).length > mostBases + 1);
  if (!(tooDeep instanceof DeclaredClass)) return classes;
  diagnostics.report("inheritance-too-deep", positionOf(tooDeep.node.name ?? tooDeep.node), { limit: mostBases });
  return [];
}

export function classesDeclaredIn(file: string, { evaluator }: Reading): ClassValue[] {
  const declared = [...evaluator.project.module(file).declarations].flatMap(([name, nodes]) =>
    nodes
      .filter(mayHoldClass)
      .flatMap((node) => classesOf(node, evaluator.valueOf({ kind: "declaration", node, name }))),
  );
  return [...new Set(declared)];
}

function mayHoldClass(node: ts.Node): node is ts.ClassDeclaration | ts.ModuleDeclaration {
  return ts.isClassDeclaration(node) || ts.isModuleDeclaration(node);
}

/** A class itself, or the classes in a namespace. */
function classesOf(node: ts.Node, value: Value): ClassValue[] {
  if (value instanceof ClassValue) return [value];
  const members = ts.isModuleDeclaration(node) && node.body && ts.isModuleBlock(node.body) ? node.body.statements : [];
  return [...members]
    .filter(mayHoldClass)
    .flatMap((member) => classesOf(member, optionOf(value, nameOf(member) ?? "")));
}
