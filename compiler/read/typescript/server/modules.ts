/** The modules that an application imports, with their controllers, their paths and their global pipes. */
import { ts } from "ts-morph";
import { DeclaredClass } from "../evaluate/classes.js";
import {
  Closure,
  External,
  isExport,
  ObjectValue,
  optionOf,
  type Scope,
  Unevaluated,
  Unknown,
  type Value,
} from "../evaluate/values.js";
import type { Placed } from "../pipes/recognise.js";
import { decoratorsOf, nameOf, positionOf, unwrapped } from "../project/syntax.js";
import { providedPipe } from "./providers.js";

export class ModuleGraph {
  /** Each with the modules that list it. */
  readonly controllers = new Map<DeclaredClass, DeclaredClass[]>();
  /** What `RouterModule` puts before the routes of a module. */
  readonly paths = new Map<DeclaredClass, Value[]>();
  readonly pipes: Placed[] = [];
  /** The calls of `RouterModule.register` whose routes are not known. */
  readonly unknownRoutes: ts.Node[] = [];
  /** False once a module may have controllers that were not found. */
  isComplete = true;
  readonly #seen = new Set<Value>();
  readonly #readsProviders: (module: ts.Node) => boolean;

  /** To evaluate the providers of a module is to parse all its services, so only some are. */
  constructor(root: Value, readsProviders: (module: ts.Node) => boolean) {
    this.#readsProviders = readsProviders;
    this.#add(root, undefined);
  }

  #add(module: Value, importer: DeclaredClass | undefined): void {
    if (!module || this.#seen.has(module)) return;
    this.#seen.add(module);
    if (module instanceof DeclaredClass) this.#addClass(module);
    else if (module instanceof ObjectValue) this.#addDynamic(module);
    else if (module instanceof External && importer) this.#addExternal(module, importer);
    else this.isComplete = false;
  }

  #addClass(module: DeclaredClass): void {
    const { node, scope } = module;
    const call = decoratorsOf(node)
      .map(({ expression }) => unwrapped(expression))
      .filter(ts.isCallExpression)
      .find(({ expression }) => isExport(scope.evaluate(expression), "@nestjs/common", "Module"));
    const [metadata] = call?.arguments ?? [];
    if (metadata) this.#addLists(module, (name) => listIn(metadata, name, scope));
    else if (module.base || decoratorsOf(node).length > 0) this.isComplete = false;
  }

  #addDynamic(dynamic: ObjectValue): void {
    const module = dynamic.get("module");
    if (!(module instanceof DeclaredClass)) return;
    this.#add(module, undefined);
    this.#addLists(module, (name) => possibleValues(dynamic.get(name)));
  }

  #addLists(module: DeclaredClass, listOf: (name: string) => Value[]): void {
    for (const provider of this.#readsProviders(module.node) ? listOf("providers") : []) {
      const placed = providedPipe(provider, positionOf(module.node.name ?? module.node), module.scope.evaluator);
      if (placed) this.pipes.push(placed);
    }
    for (const controller of listOf("controllers")) {
      if (controller instanceof DeclaredClass) {
        this.controllers.set(controller, [...(this.controllers.get(controller) ?? []), module]);
      } else if (controller instanceof Unknown && !(controller instanceof External)) this.isComplete = false;
    }
    for (const imported of listOf("imports")) this.#add(imported, module);
  }

  /** A package's module has none of the project's controllers, but its options may import modules that have. */
  #addExternal(module: External, importer: DeclaredClass): void {
    const [first] = module.args ?? [];
    if (isExport(module, "@nestjs/core", "RouterModule.register")) this.#addRoutes(first, [], importer);
    const isForward = isExport(module, "@nestjs/common", "forwardRef") && first instanceof Closure;
    const isConditional = isExport(module, "@nestjs/config", "ConditionalModule.registerWhen");
    if (isForward) this.#add(importer.scope.evaluator.call(first, []), importer);
    else if (isConditional) this.#add(first, importer);
    else if (first instanceof ObjectValue) {
      for (const imported of possibleValues(first.get("imports"))) this.#add(imported, importer);
    }
  }

  #addRoutes(routes: Value, parents: readonly Value[], importer: DeclaredClass): void {
    for (const route of possibleValues(routes)) {
      if (route instanceof DeclaredClass) this.paths.set(route, [...parents]);
      else if (route instanceof ObjectValue) {
        const path = [...parents, route.get("path")];
        const module = route.get("module");
        if (module instanceof DeclaredClass) this.paths.set(module, path);
        this.#addRoutes(route.get("children"), path, importer);
      } else if (!(route instanceof External)) this.unknownRoutes.push(importer.node.name ?? importer.node);
    }
  }
}

/** One list of a module's metadata, without evaluating the others. */
function listIn(metadata: ts.Expression, name: string, scope: Scope): Value[] {
  const literal = unwrapped(metadata);
  if (!ts.isObjectLiteralExpression(literal) || literal.properties.some(ts.isSpreadAssignment)) {
    return possibleValues(optionOf(scope.evaluate(metadata), name));
  }
  const property = literal.properties.findLast((each) => nameOf(each) === name);
  if (property && ts.isShorthandPropertyAssignment(property)) return possibleValues(scope.evaluate(property.name));
  return property && ts.isPropertyAssignment(property) ? possibleItems(property.initializer, scope) : [];
}

/** The items of a list, with those that it has only under some condition. */
function possibleValues(value: Value): Value[] {
  if (Array.isArray(value)) return value.flatMap(possibleValues);
  if (value instanceof Unevaluated && ts.isExpression(value.node) && isChoice(unwrapped(value.node))) {
    return possibleItems(value.node, value.scope);
  }
  return value ? [value] : [];
}

function isChoice(node: ts.Expression): boolean {
  const isGuarded = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
  return isGuarded || ts.isArrayLiteralExpression(node) || ts.isConditionalExpression(node);
}

function possibleItems(expression: ts.Expression, scope: Scope): Value[] {
  const node = unwrapped(expression);
  const within = (...parts: ts.Expression[]): Value[] => parts.flatMap((part) => possibleItems(part, scope));
  if (ts.isArrayLiteralExpression(node)) return within(...node.elements);
  if (ts.isSpreadElement(node)) return within(node.expression);
  const value = scope.evaluate(node);
  if (!(value instanceof Unknown) || !isChoice(node)) return possibleValues(value);
  return ts.isConditionalExpression(node)
    ? within(node.whenTrue, node.whenFalse)
    : within((node as ts.BinaryExpression).right);
}
