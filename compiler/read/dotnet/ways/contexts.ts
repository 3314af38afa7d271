/** A way is how some endpoints bind and validate a model. Each has a context of its own to be lowered in. */

import { cached } from "../../cached.js";
import { KeptNames } from "../../kept-names.js";
import { languageNamed } from "../../languages.js";
import type { ReadRequest } from "../../reader.js";
import type { CustomCode } from "../checks/custom.js";
import type { Context } from "../context.js";
import type { Declarations } from "../declarations.js";
import type { DotnetServer } from "../settings.js";
import { noValidators, typesLeftTo, type Validators } from "../validators.js";
import { commonServer } from "./common.js";

/** The servers that a model may meet. With several, the client rejects only what all of them reject. */
export type Way = readonly DotnetServer[];

const nothing: ReadonlySet<string> = new Set();

export class Contexts {
  /** The rule sets that any endpoint asks for. */
  readonly askedRuleSets = new Set<string>();
  readonly #declarations: Declarations;
  readonly #request: ReadRequest;
  readonly #validators: Validators;
  readonly #code: CustomCode | undefined;
  readonly #leftToValidators: ReadonlySet<string>;
  readonly #patterns: Context["patterns"] = new Map();
  readonly #keys = new Map<DotnetServer, string>();
  readonly #ofServer = new Map<DotnetServer, Context>();
  readonly #contexts = new Map<string, Context>();

  constructor(
    declarations: Declarations,
    request: ReadRequest,
    validators: Validators = noValidators,
    code?: CustomCode,
  ) {
    this.#declarations = declarations;
    this.#request = request;
    this.#validators = validators;
    this.#code = code;
    this.#leftToValidators = typesLeftTo(validators, declarations);
  }

  /** Equal ways get the same one. */
  of(way: Way): Context {
    const [only] = way;
    return only && way.length === 1 ? cached(this.#ofServer, only, () => this.#find(way)) : this.#find(way);
  }

  #find(way: Way): Context {
    const servers = new Map(way.map((server) => [cached(this.#keys, server, () => keyOf(server)), server]));
    const key = [...servers.keys()].sort().join();
    return cached(this.#contexts, key, () => {
      const [first, ...others] = servers.values();
      if (first && others.length === 0) return this.#contextFor(first, key);
      // JSON goes first, since the first gives the names and what a form sends.
      const alternatives = [...servers.values()]
        .sort((a, b) => Number(a.binder === "form") - Number(b.binder === "form"))
        .map((server) => this.of([server]));
      return { ...this.#contextFor(commonServer(alternatives.map(({ server }) => server)), key), alternatives };
    });
  }

  /** The same way once the action has set its members, which is when a validator that it calls sees the model. */
  afterAction(context: Context): Context {
    const servers = (context.alternatives ?? [context]).map(({ server }) => server);
    if (!servers.some(({ supplied }) => supplied.some(({ timing }) => timing === "beforeValidator"))) return context;
    return this.of(
      servers.map((server) => ({
        ...server,
        supplied: server.supplied.map((each) =>
          each.timing === "beforeValidator" ? { ...each, timing: "beforeAll" } : each,
        ),
      })),
    );
  }

  #contextFor(server: DotnetServer, key: string): Context {
    const { languages, diagnostics, settings, memory } = this.#request;
    const [language = languageNamed(server.culture)] = languages ?? [];
    const leftToValidators = server.isAssumed ? this.#leftToValidators : nothing;
    return {
      declarations: this.#declarations,
      server: { ...server, culture: language.name },
      language,
      diagnostics,
      code: this.#code,
      kept: new KeptNames(settings.keepOnServer),
      models: [],
      validators: this.#validators,
      leftToValidators,
      askedRuleSets: this.askedRuleSets,
      localizer: undefined,
      memory: memory.part(`lowering in ${language.name} for ${key}`, [leftToValidators, this.#validators.exist]),
      patterns: this.#patterns,
    };
  }
}

function keyOf(server: DotnetServer): string {
  return JSON.stringify(server);
}
