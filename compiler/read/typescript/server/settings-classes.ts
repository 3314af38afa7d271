/** The classes that the server checks its environment or its configuration with. Their initial values are often keys. */
import { ts } from "ts-morph";
import { DeclaredClass } from "../evaluate/classes.js";
import { codeReachedFrom, declarationNamedBy } from "../evaluate/mentions.js";
import type { ClassValue } from "../evaluate/values.js";
import { type Name, textOfName } from "../project/free-names.js";
import type { Project } from "../project/project.js";
import { codeIn, nameOf } from "../project/syntax.js";
import type { Reading } from "../reading.js";

const configPackages = /^(?:@nestjs\/config|nest-typed-config|nestjs-config|@itgorillaz\/configify|dotenv|config)$/;
const mayConfigure =
  /\b(?:ConfigModule|TypedConfigModule|registerAs|configify|dotenv)\b|ConfigService\s*<|process\.env\b(?![.[])|import\.meta\.env/;
const schemaOptions = new Set(["validate", "load", "schema", "useFactory"]);

export class SettingsClasses {
  readonly #project: Project;
  readonly #bound: ReadonlySet<ts.Node>;
  /** Those, their bases, and all that they hold. */
  readonly #parts: ReadonlySet<ts.Node>;

  constructor(files: readonly string[], { evaluator: { project } }: Reading) {
    this.#project = project;
    const candidates = files.filter((file) => mayConfigure.test(project.sources.read(file) ?? ""));
    this.#bound = new Set(candidates.flatMap((file) => boundIn(project.module(file).source, project)));
    this.#parts = this.#reachedFrom(this.#bound);
  }

  /** Whether a class is a settings class or a part of one, or would bring one into the output. */
  includes(type: ClassValue): boolean {
    if (this.#bound.size === 0 || !(type instanceof DeclaredClass)) return false;
    return this.#parts.has(type.node) || [...this.#reachedFrom([type.node])].some((node) => this.#bound.has(node));
  }

  #reachedFrom(roots: Iterable<ts.Node>): Set<ts.Node> {
    const classes = new Set(roots);
    for (const node of classes) {
      if (!ts.isClassLike(node)) continue;
      const parts = [...(node.heritageClauses ?? []), ...node.members.filter(ts.isPropertyDeclaration)];
      for (const part of parts) for (const held of classesNamedIn(part, this.#project)) classes.add(held);
    }
    return classes;
  }
}

/** As values or as types. */
function classesNamedIn(root: ts.Node, project: Project): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    const isMemberName = (node.parent as ts.NamedDeclaration).name === node;
    const declared = ts.isIdentifier(node) && !isMemberName ? declarationNamedBy(node, project)?.node : undefined;
    if (declared && ts.isClassDeclaration(declared)) found.push(declared);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

function boundIn(source: ts.SourceFile, project: Project): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node)) found.push(...boundBy(node, project));
    const isService = ts.isTypeReferenceNode(node) && isOfConfigPackage(node.typeName, project);
    if (isService && node.typeArguments?.[0]) found.push(...classesNamedIn(node.typeArguments[0], project));
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}

function boundBy(call: ts.CallExpression, project: Project): ts.Node[] {
  if (!isOfConfigPackage(call.expression, project)) {
    // As in `plainToInstance(Environment, process.env)`.
    const given = call.arguments.some((each) => isEnvironment(each, project)) ? call.arguments : [];
    return given.filter(ts.isIdentifier).flatMap((each) => classesNamedIn(each, project));
  }
  if (ts.isDecorator(call.parent)) return ts.isClassDeclaration(call.parent.parent) ? [call.parent.parent] : [];
  const code = call.arguments.flatMap((argument): ts.Node[] =>
    ts.isObjectLiteralExpression(argument)
      ? argument.properties.filter((option) => schemaOptions.has(nameOf(option) ?? ""))
      : [argument],
  );
  return [...codeReachedFrom(code, project)].flatMap((node) =>
    project.freeNamesIn(node).flatMap((name) => classesNamedIn(name, project)),
  );
}

function isOfConfigPackage(node: ts.Node, project: Project): boolean {
  const root = ts.isPropertyAccessExpression(node) ? node.expression : node;
  const link = ts.isIdentifier(root) ? project.moduleOf(root).imports.get(root.text) : undefined;
  return link !== undefined && configPackages.test(link.specifier);
}

/** The whole environment, a copy of it, or what a package for configuration gives. One variable of it is none. */
function isEnvironment(node: ts.Node, project: Project, isFollowed = false): boolean {
  if (ts.isFunctionLike(node)) return false;
  if (ts.isIdentifier(node)) {
    const value = isFollowed ? undefined : initializerOf(node);
    return value !== undefined && isEnvironment(value, project, true);
  }
  return codeIn(node).some((part) => {
    if (ts.isCallExpression(part)) return isOfConfigPackage(part.expression, project);
    if (!ts.isPropertyAccessExpression(part) || part.name.text !== "env") return false;
    const isWhole = !ts.isPropertyAccessExpression(part.parent) && !ts.isElementAccessExpression(part.parent);
    return isWhole && /^(?:process|import\.meta)$/.test(part.expression.getText());
  });
}

/** Of the nearest variable of that name. */
function initializerOf(name: Name): ts.Expression | undefined {
  for (let block: ts.Node | undefined = name.parent; block; block = block.parent) {
    const statements =
      ts.isBlock(block) || ts.isSourceFile(block) ? block.statements.filter(ts.isVariableStatement) : [];
    const variables = statements.flatMap(({ declarationList }) => declarationList.declarations);
    const variable = variables.find((each) => nameOf(each) === textOfName(name));
    if (variable) return variable.initializer;
  }
  return undefined;
}
