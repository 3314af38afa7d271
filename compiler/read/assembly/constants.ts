/** The `const` fields of assemblies. The compiler copies their values to each use, and leaves no name there. */
import { wholeFile } from "../../diagnostics/index.js";
import type { KeptDeclarations, NamedConstant } from "../../model/index.js";
import type { Constant } from "../dotnet/declarations.js";
import type { KeptValues } from "../dotnet/kept.js";
import { jsonOfConstant } from "../dotnet/named-constants.js";
import type { KeptNames } from "../kept-names.js";
import type { Assembly } from "./assembly.js";
import { constantOf } from "./declare/constants.js";
import { siteOf } from "./declare/site.js";
import type { Linker } from "./linker.js";
import type { Token } from "./metadata/schema.js";
import { signatureAt } from "./metadata/signatures.js";
import { nestingOf } from "./metadata/types.js";

interface ConstantField {
  readonly name: string;
  readonly owner: string;
  readonly constant: Constant;
  readonly keptName: string | undefined;
}

interface CompiledConstant extends NamedConstant {
  /** The entry of `keepOnServer` that covers it. */
  readonly keptName: string | undefined;
}

/** A shorter string is too likely to be a part of another by chance. */
const shortestPart = 4;

export class CompiledConstants {
  readonly #linker: Linker;
  readonly #kept: KeptNames;
  readonly #byAssembly = new Map<Assembly, readonly CompiledConstant[]>();
  readonly #keptByAssembly = new Map<Assembly, readonly CompiledConstant[]>();

  constructor(linker: Linker, kept: KeptNames) {
    this.#linker = linker;
    this.#kept = kept;
  }

  /** Those that the output may hold. A number is too common to tell which constant it came from. */
  get strings(): NamedConstant[] {
    return this.#linker.assemblies
      .flatMap((assembly) => this.#constantsOf(assembly))
      .filter(({ value, keptName }) => typeof value === "string" && !keptName)
      .map(({ name, value, source }) => ({ name, value, source }));
  }

  /** Any value that equals a kept constant, or has it as a part, is taken for a use of it. */
  readonly keptValues: KeptValues = (constant: Constant): string | undefined => {
    if (constant.kind === "array") return constant.items.map(this.keptValues).find(Boolean);
    const used = jsonOfConstant(constant);
    if (used === undefined || used === "") return undefined;
    const isUsed = ({ value }: CompiledConstant): boolean =>
      value === used ||
      (typeof value === "string" && typeof used === "string" && value.length >= shortestPart && used.includes(value));
    return this.#keptConstants().find(isUsed)?.keptName;
  };

  get keptDeclarations(): KeptDeclarations {
    if (this.#kept.isEmpty) return { names: [], strings: [] };
    return {
      names: this.#linker.assemblies.flatMap((each) => this.#linker.guard(each.file, () => this.#namesIn(each)) ?? []),
      strings: this.#keptConstants().flatMap(({ name, value, source }) =>
        typeof value === "string" ? [{ name, value, source }] : [],
      ),
    };
  }

  #keptConstants(): CompiledConstant[] {
    return this.#linker.assemblies.flatMap((assembly) => {
      const kept = this.#keptByAssembly.get(assembly) ?? this.#constantsOf(assembly).filter(({ keptName }) => keptName);
      this.#keptByAssembly.set(assembly, kept);
      return kept;
    });
  }

  #constantsOf(assembly: Assembly): readonly CompiledConstant[] {
    const read = (): CompiledConstant[] =>
      [...assembly.types.values()].flatMap((type) => this.#declaredBy(type, assembly));
    const constants = this.#byAssembly.get(assembly) ?? this.#linker.guard(assembly.file, read) ?? [];
    this.#byAssembly.set(assembly, constants);
    return constants;
  }

  /** By name, without those that `keepOnServer` covers. */
  ofType(type: Token, assembly: Assembly): Map<string, Constant> {
    const fields = this.#linker.guard(assembly.file, () => this.#fieldsOf(type, assembly)) ?? [];
    return new Map(fields.flatMap(({ name, constant, keptName }) => (keptName ? [] : [[name, constant] as const])));
  }

  #declaredBy(type: Token, assembly: Assembly): CompiledConstant[] {
    return this.#fieldsOf(type, assembly).flatMap(({ name, owner, constant, keptName }) => {
      const value = jsonOfConstant(constant);
      return value === undefined ? [] : { name: `${owner}.${name}`, value, source: wholeFile(assembly.file), keptName };
    });
  }

  #fieldsOf(type: Token, assembly: Assembly): ConstantField[] {
    const { metadata } = assembly;
    const fields = metadata
      .members("TypeDef", type, "Field")
      .filter(({ token }) => metadata.ownedBy("Constant", token).length > 0);
    if (fields.length === 0) return [];
    const site = siteOf(this.#linker, { assembly, token: type, name: "" });
    const { path, namespace } = placeOf(type, assembly);
    return fields.flatMap(({ token, name, signature }) => {
      const constant = constantOf(site, token, signatureAt(metadata, signature).result);
      const keptName = this.#kept.covering([...path, name], namespace);
      return constant ? { name, owner: path.at(-1) ?? "", constant, keptName } : [];
    });
  }

  #namesIn(assembly: Assembly): string[] {
    const { metadata } = assembly;
    const ofAttribute = (name: string): string[] => this.#kept.naming([name.replace(/Attribute$/, "")]);
    const referenced = metadata
      .rows("TypeRef")
      .flatMap(({ name }) => [...this.#kept.naming([name]), ...ofAttribute(name)]);
    const declared = [...assembly.types.values()].flatMap((type) => {
      const { path, namespace } = placeOf(type, assembly);
      const members = [
        ...metadata.members("TypeDef", type, "Field"),
        ...metadata.members("TypeDef", type, "MethodDef"),
      ];
      const paths = [path, ...members.map(({ name }) => [...path, name.replace(/^[gs]et_/, "")])];
      return [...paths.flatMap((each) => this.#kept.naming(each, namespace)), ...ofAttribute(path.at(-1) ?? "")];
    });
    return [...referenced, ...declared];
  }
}

function placeOf(type: Token, { metadata }: Assembly): { readonly path: string[]; readonly namespace: string } {
  const nesting = nestingOf(metadata, type).map((token) => metadata.row("TypeDef", token));
  return { path: nesting.map(({ name }) => name.replace(/`\d+$/, "")), namespace: nesting[0]?.namespace ?? "" };
}
