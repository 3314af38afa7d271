/** What the start-up code does to each application that it creates. */
import { basename } from "node:path";
import { ts } from "ts-morph";
import { cached } from "../../cached.js";
import { isOwnOutput } from "../../own-output.js";
import { anyValue } from "../carry/probe.js";
import { bind } from "../evaluate/patterns.js";
import { Closure, isExport, type Scope, type Unknown, type Value } from "../evaluate/values.js";
import { codeIn, fileOf } from "../project/syntax.js";
import type { Reading } from "../reading.js";
import { words } from "../words.js";
import { type Call, Followed, Walker } from "./walker.js";

/** A call of one of the application's methods. */
export interface Setting extends Call {
  readonly isConditional: boolean;
}

/** The call of `NestFactory`. */
interface Creation {
  readonly module: Value;
  readonly adapter: Value;
  readonly servesHttp: boolean;
  readonly conditions: number;
}

export class Startup extends Followed {
  readonly settings: Setting[] = [];

  constructor(
    /** Where its walk began. */
    readonly file: string,
    /** Absent for settings of an application whose creation was not seen. */
    readonly creation?: Creation,
  ) {
    super();
  }

  callsOf(...methods: readonly string[]): Setting[] {
    return this.settings.filter(({ method = "" }) => methods.includes(method));
  }
}

const settingNames = words("useGlobalPipes setGlobalPrefix enableVersioning");
const factoryNames = ["create", "createMicroservice", "createApplicationContext"].map((name) => `NestFactory.${name}`);
const mayStart = /\bNestFactory\b|useGlobalPipes|setGlobalPrefix|enableVersioning/;

export function startupsIn(files: readonly string[], { evaluator }: Reading): Startup[] {
  const { project } = evaluator;
  const textOf = (file: string): string => project.sources.read(file) ?? "";
  const starting = files.filter((file) => mayStart.test(textOf(file)) && !isOwnOutput(textOf(file)));
  if (starting.length === 0) return [];
  const entries = new Set([...files.filter((file) => /^main\.[cm]?ts$/.test(basename(file))), ...starting]);

  const walker = new StartupWalker();
  for (const file of entries) {
    const { source } = project.module(file);
    walker.file = file;
    walker.statements(source.statements, evaluator.scopeOf(source).inner());
  }
  // What the top level does not call, such as an exported function, is walked with arguments that may be anything.
  for (const file of starting) {
    walker.file = file;
    for (const node of codeIn(project.module(file).source).filter(isStartupCall)) {
      for (const around of functionsAround(node)) {
        if (walker.seen.has(node)) break;
        const closure = new Closure(around, scopeAround(around, evaluator.scopeOf(node)));
        walker.call(
          closure,
          around.parameters.map(() => anyValue),
        );
      }
    }
  }
  return walker.startups;
}

class StartupWalker extends Walker {
  file = "";
  readonly seen = new Set<ts.Node>();
  readonly #created: Startup[] = [];
  readonly #loose = new Map<string, Startup>();

  get startups(): Startup[] {
    return [...this.#created, ...this.#loose.values()];
  }

  protected called(call: Call): Unknown | undefined {
    const { node, callee, receiver, method = "", args } = call;
    const wasSeen = this.seen.has(node);
    this.seen.add(node);
    if (isExport(callee, "@nestjs/core", ...factoryNames)) {
      const creation = {
        module: args[0],
        adapter: args[1],
        servesHttp: callee.path[1] === "create",
        conditions: this.conditions,
      };
      const startup = new Startup(this.file, creation);
      this.#created.push(startup);
      return startup;
    }
    const isLoose = settingNames.has(method) && !wasSeen;
    if (!(receiver instanceof Startup) && !isLoose) return undefined;
    const file = fileOf(node);
    const startup = receiver instanceof Startup ? receiver : cached(this.#loose, file, () => new Startup(file));
    startup.settings.push({ ...call, isConditional: this.conditions > (startup.creation?.conditions ?? 0) });
    // These return the application, so that calls can be chained, or lead to the Express that it wraps.
    return /^(use|set|enable|init|getHttpAdapter$|getInstance$)/.test(method) ? startup : anyValue;
  }

  protected override enters(callee: Closure, call: Call): boolean {
    const source = callee.node.getSourceFile();
    if (isOwnOutput(source.text)) return false;
    return super.enters(callee, call) || source === call.node.getSourceFile() || mayStart.test(source.text);
  }
}

function isStartupCall(node: ts.Node): boolean {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  return settingNames.has(node.expression.name.text) || /\bNestFactory\.create$/.test(node.expression.getText());
}

/** The outermost first. */
function functionsAround({ parent }: ts.Node): ts.FunctionLikeDeclaration[] {
  if (!parent) return [];
  return ts.isFunctionLike(parent) && "body" in parent ? [...functionsAround(parent), parent] : functionsAround(parent);
}

/** The constants of the functions around a node. Their parameters may be anything. */
export function scopeAround({ parent }: ts.Node, module: Scope): Scope {
  if (!parent || ts.isSourceFile(parent)) return module;
  const scope = scopeAround(parent, module).inner();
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
