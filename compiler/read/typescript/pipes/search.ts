/** Looks through the server for its routes and its global pipes, which seldom lie among the inputs. */
import { dirname, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { ts } from "ts-morph";
import type { SourceFiles } from "../../source-files.js";
import { anyValue } from "../carry/probe.js";
import { bind } from "../evaluate/patterns.js";
import { type ClassValue, External, optionOf, type Scope, type Value } from "../evaluate/values.js";
import { registrationsOn } from "../metadata/apply.js";
import { ofKind, type Registration } from "../metadata/registration.js";
import { nearestFile } from "../project/disk.js";
import { codeIn, decoratorsOf, nameOf, positionOf } from "../project/syntax.js";
import type { Reading } from "../reading.js";
import type { ValidationPipeSettings } from "../settings.js";
import { optionsOf } from "../types/declared-type.js";
import { settingsAmong } from "./recognise.js";

export interface Route {
  readonly type: ClassValue;
  readonly isBody: boolean;
  readonly file: string;
  /** Absent where the route has no pipe of its own. */
  readonly pipe: ValidationPipeSettings | undefined;
}

export interface GlobalPipe {
  readonly file: string;
  readonly pipe: ValidationPipeSettings;
}

const ignored = [
  "**/{node_modules,dist,build,coverage,test,tests,__tests__,e2e}/**",
  "**/*{.,-}{spec,test}.ts",
  "**/*.d.ts",
];

/** The inputs, and the other sources of the packages that they lie in. */
export function serverFiles(inputs: readonly string[], sources: SourceFiles): string[] {
  const folders = new Set(inputs.map((file) => dirname(file)));
  const manifests = Array.from(
    folders,
    (folder) => nearestFile(folder, ["package.json"], sources) ?? nearestFile(folder, ["tsconfig.json"], sources),
  );
  const roots = new Set(manifests.flatMap((file) => (file ? dirname(file) : [])));
  const found = [...roots].flatMap((cwd) => globSync("**/*.{ts,mts,cts}", { cwd, ignore: ignored, absolute: true }));
  return [...new Set([...inputs, ...found.map((file) => resolve(file)).sort()])];
}

export function routesIn(file: string, reading: Reading): Route[] {
  const { project } = reading.evaluator;
  if (!/@[\w.]*(Body|Query|Param)\(/.test(project.sources.read(file) ?? "")) return [];
  const methods = project
    .module(file)
    .source.statements.filter(ts.isClassDeclaration)
    .flatMap(({ members }) => members.filter(ts.isMethodDeclaration));
  return methods.flatMap(({ parameters }) =>
    parameters.flatMap((parameter) => routeOf(parameter, file, reading) ?? []),
  );
}

function routeOf(parameter: ts.ParameterDeclaration, file: string, reading: Reading): Route | undefined {
  const { evaluator, types } = reading;
  if (decoratorsOf(parameter).length === 0) return undefined;
  const declared = optionsOf(types.resolve(parameter.type)).find((each) => each.kind === "class");
  if (!declared) return undefined;
  const method = parameter.parent;
  const on = (node: ts.Node): Registration[] => registrationsOn(node, "", nameOf(method), evaluator.scopeOf(node));
  const [source] = ofKind(on(parameter), "body", "query");
  if (!source) return undefined;
  const pipes = [...ofKind([method.parent, method].flatMap(on), "pipes"), source].flatMap(({ pipes, written }) =>
    pipes.map((pipe) => ({ pipe, source: written.source })),
  );
  const pipe = settingsAmong(pipes, false, reading).at(-1);
  return { type: declared.type, isBody: source.kind === "body", file, pipe };
}

export function globalPipesIn(file: string, reading: Reading): GlobalPipe[] {
  const { evaluator } = reading;
  const { project } = evaluator;
  if (!/useGlobalPipes|APP_PIPE/.test(project.sources.read(file) ?? "")) return [];
  const pipes = codeIn(project.module(file).source).flatMap((node) =>
    pipesRegisteredBy(node, () => scopeAt(node, evaluator.scopeOf(node))).map((pipe) => ({
      pipe,
      source: positionOf(node),
    })),
  );
  return settingsAmong(pipes, true, reading).map((pipe) => ({ file, pipe }));
}

/** `app.useGlobalPipes(...)`, or a provider of `APP_PIPE`. */
function pipesRegisteredBy(node: ts.Node, scope: () => Scope): Value[] {
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    return node.expression.name.text === "useGlobalPipes" ? argumentsOf(node.arguments, scope()) : [];
  }
  if (!ts.isObjectLiteralExpression(node) || !node.properties.some((property) => nameOf(property) === "provide")) {
    return [];
  }
  const provider = scope().evaluate(node);
  const token = optionOf(provider, "provide");
  if (!(token instanceof External) || token.path[0] !== "APP_PIPE") return [];
  const factory = optionOf(provider, "useFactory");
  if (factory) return [scope().evaluator.call(factory, [anyValue, anyValue, anyValue])];
  return [optionOf(provider, "useValue") ?? optionOf(provider, "useClass")];
}

function argumentsOf(nodes: readonly ts.Expression[], scope: Scope): Value[] {
  return nodes.flatMap((node) => scope.evaluate(ts.isSpreadElement(node) ? node.expression : node));
}

/** The constants of the functions around a node. Their parameters may be anything. */
function scopeAt({ parent }: ts.Node, module: Scope): Scope {
  if (!parent || ts.isSourceFile(parent)) return module;
  const scope = scopeAt(parent, module).inner();
  if (ts.isFunctionLike(parent)) for (const { name } of parent.parameters) bind(name, anyValue, scope);
  const lists = ts.isBlock(parent)
    ? parent.statements.filter(ts.isVariableStatement).map((each) => each.declarationList)
    : [];
  for (const { declarations, flags } of lists) {
    for (const { name, initializer } of declarations) {
      bind(name, initializer && flags & ts.NodeFlags.Const ? scope.evaluate(initializer) : anyValue, scope);
    }
  }
  return scope;
}
