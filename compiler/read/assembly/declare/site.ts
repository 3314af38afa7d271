import type { SourcePosition } from "../../../model/index.js";
import type { TypeDeclaration } from "../../dotnet/declarations.js";
import type { Assembly } from "../assembly.js";
import type { Definition, Linker } from "../linker.js";
import type { Metadata } from "../metadata/metadata.js";
import { flags, type Token } from "../metadata/schema.js";
import { typeAt } from "../metadata/signatures.js";
import { type ClrType, isNamed } from "../metadata/types.js";

/** The type, or the method, whose parts are being declared. */
export interface Site {
  readonly linker: Linker;
  readonly assembly: Assembly;
  readonly metadata: Metadata;
  readonly type: Token;
  readonly method?: Token;
}

export function siteOf(linker: Linker, { assembly, token }: Definition): Site {
  return { linker, assembly, metadata: assembly.metadata, type: token };
}

/** A compiled file has no lines. The token keeps places apart, since rules are counted by their place. */
export function positionOf({ assembly }: Site, token: Token): SourcePosition {
  return { file: assembly.file, line: 0, column: token };
}

/** Where a type is defined, unless it is a library's or its assembly is missing. */
export function definitionAt({ linker, assembly }: Site, type: ClrType | undefined): Definition | undefined {
  const found = type?.kind === "named" ? linker.resolve(assembly, type) : undefined;
  return found === "library" ? undefined : found;
}

export function baseOf({ metadata, type }: Site): ClrType | undefined {
  const { base } = metadata.row("TypeDef", type);
  return base === 0 ? undefined : typeAt(metadata, base);
}

export function kindOf(site: Site): TypeDeclaration["kind"] {
  if (site.metadata.row("TypeDef", site.type).flags & flags.type.interface) return "interface";
  const base = baseOf(site);
  if (isNamed(base, "System.Enum")) return "enum";
  return isNamed(base, "System.ValueType") ? "struct" : "class";
}

/** What a type is named for. */
export type Role = "base" | "attribute" | "value";

const annotations = /^System\.ComponentModel\.(?:Data)?Annotations$/;

/**
 * A package's class, such as a date or an id, usually comes with a converter, so its properties say nothing of its
 * JSON. As a value it stays unresolved, and is reported, unless its assembly uses DataAnnotations and so holds models.
 */
export function isKnownAs(role: Role, site: Site): boolean {
  const { file, references } = site.assembly;
  if (role !== "value" || site.linker.isInput(file) || references.some((name) => annotations.test(name))) return true;
  return ["enum", "interface"].includes(kindOf(site));
}

export function typeParametersOf({ metadata }: Site, owner: Token | undefined): string[] {
  return metadata.ownedBy("GenericParam", owner ?? 0).map(({ name }) => name);
}
