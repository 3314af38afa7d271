/** The classes that hold the server's settings. Their initial values are often passwords and keys. */
import type { Declarations, TypeDeclaration, TypeReference } from "./declarations.js";

/** The generic types of Microsoft.Extensions.Options whose first argument is a settings class. */
export const optionsTypes: readonly string[] = [
  "IOptions",
  "IOptionsSnapshot",
  "IOptionsMonitor",
  "IOptionsMonitorCache",
  "IOptionsFactory",
  "IOptionsChangeTokenSource",
  "OptionsBuilder",
  "IConfigureOptions",
  "IConfigureNamedOptions",
  "IPostConfigureOptions",
  "IValidateOptions",
  "ConfigureOptions",
  "ConfigureNamedOptions",
  "ValidateOptions",
];

/** The extension methods of `IServiceCollection` whose first type argument is one. */
export const optionsMethods: readonly string[] = [
  "Configure",
  "ConfigureAll",
  "PostConfigure",
  "PostConfigureAll",
  "AddOptions",
  "AddOptionsWithValidateOnStart",
];

export class SettingsTypes {
  readonly #declarations: Declarations;
  /** The classes that configuration is bound to. */
  readonly #bound: ReadonlySet<string>;
  /** Those, their bases, and all that they hold. */
  readonly #parts: ReadonlySet<string>;

  constructor(declarations: Declarations) {
    this.#declarations = declarations;
    this.#bound = declarations.settingsTypes();
    this.#parts = this.#reachedFrom(this.#bound);
  }

  /** Whether a type is a settings class or a part of one, or would bring one into the output. */
  includes({ fullName }: TypeDeclaration): boolean {
    if (this.#bound.size === 0) return false;
    return this.#parts.has(fullName) || [...this.#reachedFrom([fullName])].some((name) => this.#bound.has(name));
  }

  /** It goes by declarations, since the configuration binder also fills members that JSON leaves alone. */
  #reachedFrom(roots: Iterable<string>): Set<string> {
    const names = new Set(roots);
    for (const name of names) {
      const { base, properties = [] } = this.#declarations.find(name) ?? {};
      const held = properties.filter(({ getter }) => getter === "public").map(({ type }) => type);
      for (const inner of [...held, ...(base ? [base] : [])].flatMap(namedTypesIn)) names.add(inner);
    }
    return names;
  }
}

/** A type with its arguments, also those of a type that is not known. */
export function namedTypesIn(type: TypeReference): string[] {
  if (type.kind === "array") return namedTypesIn(type.element);
  if (type.kind === "parameter") return [];
  return [...(type.kind === "named" ? [type.name] : []), ...type.arguments.flatMap(namedTypesIn)];
}
