import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { wholeFile } from "../../diagnostics/index.js";
import type { ReadRequest } from "../reader.js";
import { Assembly, compilerServices, manifest } from "./assembly.js";
import { Bytes, Damaged } from "./metadata/bytes.js";
import { readImage } from "./metadata/image.js";
import { Metadata } from "./metadata/metadata.js";
import type { Token } from "./metadata/schema.js";
import { deepestNesting, type TypeName, typeNameOf } from "./metadata/types.js";

export type Reading = Pick<ReadRequest, "sources" | "diagnostics">;

/** A type in an assembly that has been opened. */
export interface Definition {
  readonly assembly: Assembly;
  readonly token: Token;
  /** Its `NamedType.name`. */
  readonly name: string;
}

/** What these assemblies' types mean is known by name, so they are never read, even where they lie beside the input. */
const libraries =
  /^(?:mscorlib|netstandard|System|FSharp\.Core|Newtonsoft\.Json|FluentValidation|FastEndpoints|Ardalis\.ApiEndpoints|Microsoft\.(?:AspNetCore|CSharp|Extensions|VisualBasic))(?:\.|$)/;

export function isLibrary(assembly: string): boolean {
  return libraries.test(assembly);
}

/** Opens assemblies as they are needed, and finds the definitions that their names stand for. */
export class Linker {
  readonly #byFile = new Map<string, Assembly | undefined>();
  readonly #byName = new Map<string, Assembly | undefined>();
  readonly #definitions = new Map<string, Definition>();

  /** An assembly that another refers to is looked for among the inputs, then the packages, then beside the other. */
  constructor(
    private readonly reading: Reading,
    private readonly inputs: readonly string[],
    private readonly packages: readonly string[] = [],
  ) {}

  /** Those that have been opened, without satellites and further copies. */
  get assemblies(): Assembly[] {
    const opened = [...this.#byFile.values()].flatMap((each) =>
      each && !each.name.endsWith(".resources") ? each : [],
    );
    return opened.filter((assembly) => opened.find(({ name }) => name === assembly.name) === assembly);
  }

  isInput(file: string): boolean {
    return this.inputs.includes(file);
  }

  /** A file that is no input may well be native, or a reference assembly. It then counts as missing. */
  open(file: string): Assembly | undefined {
    if (!this.#byFile.has(file)) this.#byFile.set(file, this.#load(file));
    return this.#byFile.get(file);
  }

  /** Gives nothing for a type whose assembly is not at hand. */
  resolve(from: Assembly, { name, assembly: home }: TypeName, depth = 0): Definition | "library" | undefined {
    if (home !== undefined && home !== from.name && isLibrary(home)) return "library";
    const assembly = home === undefined || home === from.name ? from : this.#referenced(home, from);
    if (!assembly) return undefined;
    const token = assembly.types.get(name);
    if (token !== undefined) return this.define(assembly, token);
    const forward = assembly.forwardOf(name);
    if (forward && depth < deepestNesting) return this.resolve(assembly, { name, assembly: forward }, depth + 1);
    // An attribute's argument leaves out the assembly of the core library's types too.
    return home === undefined ? "library" : undefined;
  }

  /** Where assemblies declare one name, the later types are told apart by assembly, as reflection does it. */
  define(assembly: Assembly, token: Token): Definition {
    const plain = typeNameOf(assembly.metadata, token).name;
    const isTaken = (this.#definitions.get(plain)?.assembly ?? assembly).name !== assembly.name;
    const name = isTaken ? `${plain}, ${assembly.name}` : plain;
    const definition = this.#definitions.get(name) ?? { assembly, token, name };
    this.#definitions.set(name, definition);
    return definition;
  }

  /** By a name that `resolve` or `define` has given out. */
  definitionOf(name: string): Definition | undefined {
    return this.#definitions.get(name);
  }

  /** Reads from a file whose damage may show at any point. */
  guard<T>(file: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Damaged)) throw error;
      const code = this.isInput(file) ? "assembly-damaged" : "assembly-skipped";
      this.reading.diagnostics.report(code, wholeFile(file), { problem: error.message });
      return undefined;
    }
  }

  #referenced(name: string, from: Assembly): Assembly | undefined {
    if (!this.#byName.has(name)) {
      const names = [`${name}.dll`, `${name}.exe`].filter((candidate) => basename(candidate) === candidate);
      const file =
        [...this.inputs, ...this.packages].find((path) => names.includes(basename(path))) ??
        names.map((candidate) => join(dirname(from.file), candidate)).find((path) => existsSync(path));
      this.#byName.set(name, file === undefined ? undefined : this.open(file));
    }
    return this.#byName.get(name);
  }

  #load(file: string): Assembly | undefined {
    const isInput = this.isInput(file);
    const { sources, diagnostics } = this.reading;
    const bytes = sources.readBytes(file);
    return this.guard(file, () => {
      const image = bytes && readImage(new Bytes(bytes));
      if (bytes && !image && isInput) diagnostics.report("assembly-not-managed", wholeFile(file));
      const assembly = image && new Assembly(file, new Metadata(image));
      if (!assembly?.attribute(manifest, `${compilerServices}.ReferenceAssemblyAttribute`)) return assembly;
      if (isInput) diagnostics.report("assembly-without-code", wholeFile(file));
      return undefined;
    });
  }
}
