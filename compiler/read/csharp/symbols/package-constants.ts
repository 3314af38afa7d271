/** The `const` fields of referenced assemblies whose types are not declared, since they hold no rules. */
import { basename } from "node:path";
import { CompiledConstants } from "../../assembly/constants.js";
import type { Reading } from "../../assembly/linker.js";
import { isLibrary, Linker } from "../../assembly/linker.js";
import { cached } from "../../cached.js";
import type { Constant } from "../../dotnet/declarations.js";
import type { KeptNames } from "../../kept-names.js";

export class PackageConstants {
  readonly #files: readonly string[];
  readonly #reading: Reading;
  readonly #linker: Linker;
  readonly #constants: CompiledConstants;
  readonly #found = new Map<string, Constant | undefined>();

  constructor(files: readonly string[], reading: Reading, kept: KeptNames) {
    this.#files = files.filter((file) => !isLibrary(basename(file)));
    this.#reading = reading;
    this.#linker = new Linker(reading, [], files);
    this.#constants = new CompiledConstants(this.#linker, kept);
  }

  /** `type` is as written, and lies in one of the `namespaces` or in none. */
  find(type: string, name: string, namespaces: () => readonly string[]): Constant | undefined {
    if (this.#files.length === 0 || !/^[A-Z][\w.]*$/.test(type)) return undefined;
    const fullNames = [...namespaces().map((namespace) => `${namespace}.${type}`), type];
    return cached(this.#found, `${fullNames.join()} ${name}`, () => {
      const roots = new Set(fullNames.map((fullName) => fullName.split(".")[0]));
      // A project has hundreds of packages, and each is named after its namespaces.
      const likely = this.#files.filter(
        (file) => !/[\\/]lib[\\/]/.test(file) || roots.has(basename(file).split(".")[0]),
      );
      return likely.map((file) => this.#findIn(file, fullNames, name)).find(Boolean);
    });
  }

  #findIn(file: string, fullNames: readonly string[], name: string): Constant | undefined {
    if (!this.#reading.sources.readBytes(file)?.includes(`${name}\0`)) return undefined;
    const assembly = this.#linker.open(file);
    const [, token] = [...(assembly?.types ?? [])].find(([own]) => fullNames.includes(own.replaceAll("+", "."))) ?? [];
    const value = assembly && token !== undefined ? this.#constants.ofType(token, assembly).get(name) : undefined;
    // Without its enum, a member of one cannot be used.
    return value?.kind === "enum" ? undefined : value;
  }
}
