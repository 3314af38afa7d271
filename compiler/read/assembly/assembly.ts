import { memberAt } from "./metadata/members.js";
import type { Metadata, Row } from "./metadata/metadata.js";
import { type Token, tableOf, tokenOf } from "./metadata/schema.js";
import { qualify, typeNameOf } from "./metadata/types.js";

/** An attribute as it is stored, under the full name of its type. */
export interface StoredAttribute extends Row<"CustomAttribute"> {
  readonly name: string;
}

export const compilerServices = "System.Runtime.CompilerServices";

/** The row that owns the attributes of the assembly as a whole. */
export const manifest = tokenOf("Assembly", 1);

/** What the arguments of an attribute come after (II.23.3). */
export const prologLength = 2;

/** One file's metadata, with its types and attributes by name. */
export class Assembly {
  readonly name: string;
  /** The names of the assemblies that it refers to. */
  readonly references: readonly string[];
  readonly types: ReadonlyMap<string, Token>;
  readonly #attributeNames = new Map<Token, string>();

  constructor(
    readonly file: string,
    readonly metadata: Metadata,
  ) {
    this.name = metadata.rows("Assembly")[0]?.name ?? "";
    this.references = metadata.rows("AssemblyRef").map(({ name }) => name);
    this.types = new Map(metadata.rows("TypeDef").map(({ token }) => [typeNameOf(metadata, token).name, token]));
  }

  /** The assembly to which a type has moved, with all that is nested in it. */
  forwardOf(name: string): string | undefined {
    const [outermost] = name.split("+");
    const { scope = 0 } = this.metadata.rows("ExportedType").find((row) => qualify(row) === outermost) ?? {};
    return tableOf(scope) === "AssemblyRef" ? this.metadata.row("AssemblyRef", scope).name : undefined;
  }

  attributesOf(owner: Token): StoredAttribute[] {
    return this.metadata.ownedBy("CustomAttribute", owner).map((row) => {
      const name = this.#attributeNames.get(row.method) ?? memberAt(this.metadata, row.method).owner.name;
      this.#attributeNames.set(row.method, name);
      return { ...row, name };
    });
  }

  attribute(owner: Token, name: string): StoredAttribute | undefined {
    return this.attributesOf(owner).find((attribute) => attribute.name === name);
  }

  /** The first argument of an attribute on the assembly as a whole, which must be a string. */
  textOf(attributeName: string): string | undefined {
    const attribute = this.attribute(manifest, attributeName);
    return attribute && this.metadata.blob(attribute.value).at(prologLength).blob().text("utf8");
  }

  /** Whether a compiler made the type or member up. Each language marks such names in its own way. */
  isGenerated({ token, name, namespace = "" }: { token: Token; name: string; namespace?: string }): boolean {
    return (
      /[<>@$]/.test(namespace + name) ||
      this.attribute(token, `${compilerServices}.CompilerGeneratedAttribute`) !== undefined
    );
  }
}
