import { type Code, code, identifier } from "../../compiler/emit/code.js";
import { camelCase, Scope } from "../../compiler/emit/names.js";
import { OutputModule } from "../../compiler/emit/output-module.js";
import { known } from "../../compiler/emit/symbols.js";
import type { EmitContext } from "../../compiler/emit/target.js";
import type { Carried } from "../../compiler/model/index.js";
import type { Node } from "../../compiler/model/walk.js";

/** Where each helper is exported, by id. */
export type HelperExports = ReadonlyMap<string, { readonly path: string; readonly name: string }>;

/** The parameters and variables of generated functions. */
const ambientNames = ["json", "model", "value", "report"];

/** The bare words of a piece of JavaScript: those outside comments and quotes, and after no dot. */
const word =
  /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\n])*"|'(?:\\.|[^'\n])*'|(?<!\.)\.\w+|([\p{ID_Start}_$][\p{ID_Continue}$]*)/gu;

/** A module that holds expressions. It keeps their variables, its imports and its constants from hiding each other. */
export class CodeModule extends OutputModule {
  readonly #helpers: HelperExports;
  readonly #locals = new Map<string, Code>();
  readonly #localScope = new Scope();
  readonly #hoisted = new Map<string, Code>();
  #constants: Code[] = [];

  /** `nodes` are all that the module will print, and `exports` the names that it will declare. */
  constructor(context: EmitContext, path: string, helpers: HelperExports, nodes: Node[], exports: string[]) {
    super(context, path);
    this.#helpers = helpers;
    const fixed = [...ambientNames, ...exports];
    const variables = new Set<string>();
    for (const node of nodes) {
      if (node.kind === "global") fixed.push(node.name);
      else if (node.kind === "carried") this.scope.reserve(carriedWords(node));
      else for (const name of declaredBy(node) ?? []) variables.add(name);
    }
    this.#localScope.reserve(fixed);
    for (const name of variables) this.#locals.set(name, this.#localScope.declare(name));
    this.scope.reserve([...fixed, ...Array.from(this.#locals.values(), String)]);
  }

  local(name: string): Code {
    return this.#locals.get(name) ?? identifier(name);
  }

  /** A variable of the printer's own, which any function of the module may declare. */
  temporary(hint: string): Code {
    // No variable of the user's has a space in its name.
    const name = this.#locals.get(` ${hint}`) ?? this.scope.declare(hint);
    this.#locals.set(` ${hint}`, name);
    return name;
  }

  helper(id: string): Code {
    const { path, name } = known(this.#helpers, id);
    return this.import(path, name);
  }

  /** Makes a value a constant of the module, and gives its name. */
  hoist(hint: string, value: Code): Code {
    const key = `${hint} = ${value}`;
    const present = this.#hoisted.get(key);
    if (present) return present;
    const name = this.scope.declare(camelCase(hint));
    this.#hoisted.set(key, name);
    this.#constants.push(code`const ${name} = ${value};`);
    return name;
  }

  /** The declarations hoisted since the last call. */
  takeConstants(): Code[] {
    const constants = this.#constants;
    this.#constants = [];
    return constants;
  }
}

function declaredBy(node: Node): readonly string[] | undefined {
  switch (node.kind) {
    case "local":
    case "declare":
      return [node.name];
    case "lambda":
      return node.parameters;
    case "each":
      return node.item === undefined ? [node.index] : [node.index, node.item];
    case "loop":
      return [node.item];
    case "try":
      return [node.error];
    default:
      return undefined;
  }
}

/** The names in some code that the printer cannot change. */
export function fixedWords(nodes: readonly Node[]): string[] {
  return nodes.flatMap((node) => {
    if (node.kind === "global") return [node.name];
    return node.kind === "carried" ? carriedWords(node) : [];
  });
}

function carriedWords({ parts }: Carried): string[] {
  const text = parts.filter((part) => typeof part === "string").join(" ");
  return Array.from(text.matchAll(word), ([, name]) => name).filter((name) => name !== undefined);
}
