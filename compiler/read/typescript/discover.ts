/** Which classes of the inputs are models. */
import { ts } from "ts-morph";
import type { ReadRequest } from "../reader.js";
import { DeclaredClass } from "./evaluate/classes.js";
import { ClassValue, optionOf, type Value } from "./evaluate/values.js";
import { lineageOf } from "./metadata/metadata.js";
import { isValidation, type Registration } from "./metadata/registration.js";
import { syntaxErrorsOf } from "./project/module.js";
import { nameOf, positionAt, positionOf } from "./project/syntax.js";
import type { Reading } from "./reading.js";

const mostBases = 100;

export function classesIn(file: string, { evaluator, diagnostics }: Reading): ClassValue[] {
  const { project } = evaluator;
  if (!/\bclass\b/.test(project.sources.read(file) ?? "")) return [];
  const module = project.module(file);
  const [fault] = syntaxErrorsOf(module);
  if (fault) {
    const problem = ts.flattenDiagnosticMessageText(fault.messageText, " ");
    diagnostics.report("typescript-syntax", positionAt(module.source, fault.start, fault.length), { problem });
    return [];
  }
  const declared = [...module.declarations].flatMap(([name, nodes]) =>
    nodes
      .filter(mayHoldClass)
      .flatMap((node) => classesOf(node, evaluator.valueOf({ kind: "declaration", node, name }))),
  );
  const classes = [...new Set(declared)];
  const tooDeep = classes.find((type) => lineageOf(type).length > mostBases + 1);
  if (!(tooDeep instanceof DeclaredClass)) return classes;
  diagnostics.report("inheritance-too-deep", positionOf(tooDeep.node.name ?? tooDeep.node), { limit: mostBases });
  return [];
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

export function isModel(
  type: ClassValue,
  bodies: ReadonlySet<ClassValue>,
  request: ReadRequest,
  { registry, metadata }: Reading,
): boolean {
  const { name, qualifiers } = registry.model(type);
  const qualifiedName = [...qualifiers, name].join(".");
  if (request.selects) return request.selects(name, qualifiedName);
  if (request.excludes?.(name, qualifiedName)) return false;
  return (
    bodies.has(type) ||
    metadata.all(type).some((each) => isValidation(each) || each.kind === "annotation" || looksLikeRule(each))
  );
}

/** It is there to copy rules, so a class that has no others is still a model, and is reported. */
const mappedBase = /^extends (?:Partial|Pick|Omit|Intersection)Type\b/;

/** Decorators that are not understood are everywhere, on services and components too. These few make a model. */
function looksLikeRule(registration: Registration): boolean {
  if (registration.kind !== "opaque") return false;
  const { written, why, property } = registration;
  if (property === undefined) return why.code === "not-evaluated" && mappedBase.test(written.name);
  if (/^(Is[A-Z]|Validate)/.test(written.name)) return true;
  return why.code === "unknown-package" ? /valid/i.test(why.message) : why.code !== "redefining-decorator";
}
