/** The constants that models are declared with, and what `keepOnServer` names. */
import { ts } from "ts-morph";
import type { KeptDeclarations, KeptString, NamedConstant } from "../../model/index.js";
import { cached } from "../cached.js";
import { wordPattern } from "../kept-names.js";
import { DeclaredClass } from "./evaluate/classes.js";
import { jsonOf } from "./evaluate/json.js";
import { keptNameOf, pathOf } from "./evaluate/kept.js";
import { codeReachedFrom, declarationNamedBy } from "./evaluate/mentions.js";
import { referencesIn } from "./evaluate/references.js";
import type { ClassValue } from "./evaluate/values.js";
import { MappedClass } from "./metadata/mapped-class.js";
import { lineageOf } from "./metadata/metadata.js";
import type { Module } from "./project/module.js";
import type { Project } from "./project/project.js";
import { codeIn, nameOf, positionOf, unwrapped } from "./project/syntax.js";
import type { Reading } from "./reading.js";

/** An edit replaces the classes of a module, and those of its importers. */
const decoratorsByClass = new WeakMap<ClassValue, readonly ts.Node[]>();

/** It goes by the syntax, since the evaluator works each constant out only once, also under `--watch`. */
export function constantsBehind(models: readonly ClassValue[], reading: Reading): NamedConstant[] {
  const { evaluator } = reading;
  const classes = new Set(models);
  for (const type of classes) {
    for (const each of [...lineageOf(type), ...(type instanceof MappedClass ? type.sources : [])]) classes.add(each);
  }
  const decorators = models.flatMap((type) =>
    cached(decoratorsByClass, type, () => decoratorsWithOwnNames(type, reading)),
  );
  const properties = [...classes].flatMap((type) =>
    type instanceof DeclaredClass ? type.node.members.filter(ts.isPropertyDeclaration) : [],
  );
  const initialValues = properties.flatMap(({ initializer }) => initializer ?? []);
  const enums = properties.flatMap(({ type }) => (type ? enumsNamedIn(type, evaluator.project) : []));
  const roots = new Set([...decorators, ...initialValues, ...enums]);
  return [...codeReachedFrom(roots, evaluator.project)].flatMap((node) => [
    ...constantsNamedIn(node, reading),
    ...(roots.has(node) ? [] : stringsDeclaredIn(node)),
  ]);
}

/** Most decorators hold only a library's name and literals, which a look at their text shows. */
function decoratorsWithOwnNames(type: ClassValue, { metadata, evaluator: { project } }: Reading): ts.Node[] {
  const ownNames = new Map<Module, string[]>();
  const nodes = metadata.all(type).flatMap(({ kind, written }) => (kind === "opaque" ? [] : (written.node ?? [])));
  return nodes.filter((node) => {
    const module = project.moduleOf(node);
    const text = module.text.slice(node.pos, node.end);
    return cached(ownNames, module, () => ownNamesIn(module, project)).some((name) => text.includes(name));
  });
}

function ownNamesIn(module: Module, project: Project): string[] {
  const imported = [...module.imports.keys()].filter((name) => project.find(module, name, "value")?.kind !== "package");
  return [...module.declarations.keys(), ...imported];
}

function enumsNamedIn(type: ts.TypeNode, project: Project): ts.Node[] {
  if (ts.isArrayTypeNode(type)) return enumsNamedIn(type.elementType, project);
  if (ts.isUnionTypeNode(type)) return type.types.flatMap((each) => enumsNamedIn(each, project));
  if (!ts.isTypeReferenceNode(type) || !ts.isIdentifier(type.typeName)) return [];
  const declared = declarationNamedBy(type.typeName, project)?.node;
  return declared && ts.isEnumDeclaration(declared) ? [declared] : [];
}

function constantsNamedIn(code: ts.Node, { evaluator }: Reading): NamedConstant[] {
  const { project } = evaluator;
  if (!project.freeNamesIn(code).some((name) => declarationNamedBy(name, project))) return [];
  return referencesIn(code, evaluator.scopeOf(code)).flatMap(({ name, path, value }) => {
    const declared = declarationNamedBy(name, project);
    const json = declared && jsonOf(value);
    if (!declared || json === undefined || json === null || typeof json === "boolean") return [];
    // An enum as a whole is a type of the output, and no constant.
    if (ts.isEnumDeclaration(declared.node) && typeof json === "object") return [];
    const members = path.slice(Math.max(0, path.indexOf(declared.name)) + 1);
    // A default export has no name but the one that it is imported by.
    const ofDefault = members.length > 0 ? members : path;
    const fullName = declared.name === "default" ? ofDefault : [declared.name, ...members];
    const { name: place = declared.node } = declared.node as ts.NamedDeclaration;
    return [{ name: fullName.join("."), value: json, source: positionOf(place) }];
  });
}

/** The local constants of a function, and the field of a class that this code is the value of. */
function stringsDeclaredIn(code: ts.Node): NamedConstant[] {
  const locals = codeIn(code).filter(ts.isVariableDeclaration);
  const declarations = ts.isPropertyDeclaration(code.parent) ? [code.parent, ...locals] : locals;
  return declarations.flatMap((node) => {
    const value = node.initializer && unwrapped(node.initializer);
    if (!value || !ts.isStringLiteralLike(value) || nameOf(node) === undefined) return [];
    return [{ name: pathOf(node).join("."), value: value.text, source: positionOf(node.name) }];
  });
}

export function keptDeclarationsIn(project: Project): KeptDeclarations {
  const { kept, sources } = project;
  const patterns = kept.all.map((name) => wordPattern(name.slice(name.lastIndexOf(".") + 1)));
  // A JSON file is code only if it is imported. Lock files are read too, and are large.
  const isCode = (file: string): boolean => /\.(?:[cm]?ts|tsx)$/.test(file) || project.isParsed(file);
  const isCandidate = (file: string): boolean =>
    isCode(file) && patterns.some((pattern) => pattern.test(sources.read(file) ?? ""));
  const names: string[] = [];
  const strings: KeptString[] = [];
  const visit = (node: ts.Node): void => {
    // A plain name may also be that of a library's rule.
    if (ts.isIdentifier(node)) names.push(...kept.naming([node.text]));
    else if (nameOf(node as ts.NamedDeclaration) !== undefined) names.push(...kept.naming(pathOf(node)));
    const isText = ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node);
    if (isText && keptNameOf(node, kept) && (node.parent as ts.NamedDeclaration).name !== node) {
      strings.push({ name: pathOf(node).join("."), value: node.text, source: positionOf(node) });
    }
    ts.forEachChild(node, visit);
  };
  for (const file of kept.isEmpty ? [] : sources.paths.filter(isCandidate)) visit(project.module(file).source);
  return { names, strings };
}
