/** The arguments of a custom attribute (ECMA-335, II.23.3). */
import type { Constant } from "../../dotnet/declarations.js";
import { type Bytes, Damaged, damaged, type Width } from "../metadata/bytes.js";
import { type ClrType, deepestNesting, parseTypeName, primitiveType, systemType } from "../metadata/types.js";
import { readScalar } from "./constants.js";
import { referenceTo } from "./references.js";
import type { Site } from "./site.js";

export interface Arguments {
  readonly values: readonly Constant[];
  readonly properties: ReadonlyMap<string, Constant>;
}

const prolog = 0x0001;
const nullString = 0xff;
const nullArray = 0xffffffff;
const code = { array: 0x1d, type: 0x50, boxed: 0x51, enum: 0x55 };

/**
 * A blob does not say how wide an enum is. Where the enum's assembly is not at hand, the right width is the one with
 * which the arguments end where the blob does. Gives nothing if none fits.
 */
export function readArguments(site: Site, blob: Bytes, parameters: readonly ClrType[]): Arguments | undefined {
  if (blob.remaining === 0 && parameters.length === 0) return { values: [], properties: new Map() };
  for (const enumWidth of [4, 1, 8, 2] as const) {
    try {
      return new BlobReader(site, blob.at(0), enumWidth).arguments(parameters);
    } catch (error) {
      if (!(error instanceof Damaged)) throw error;
    }
  }
  return undefined;
}

class BlobReader {
  constructor(
    private readonly site: Site,
    private readonly bytes: Bytes,
    private readonly enumWidth: Width,
  ) {}

  arguments(parameters: readonly ClrType[]): Arguments {
    const { bytes } = this;
    if (bytes.unsigned(2) !== prolog) damaged("an attribute has no prolog");
    const values = parameters.map((type) => this.#value(type, 0));
    const properties = new Map(bytes.list(bytes.unsigned(2), () => this.#property()));
    return bytes.remaining === 0 ? { values, properties } : damaged("an attribute has bytes to spare");
  }

  #property(): [string, Constant] {
    // Whether it is a field or a property makes no difference.
    this.bytes.skip(1);
    const type = this.#type();
    return [this.#text() ?? "", this.#value(type, 0)];
  }

  #text(): string | undefined {
    return this.bytes.eat(nullString) ? undefined : this.bytes.blob().text("utf8");
  }

  #type(): ClrType {
    const isArray = this.bytes.eat(code.array);
    const element = this.#elementType(this.bytes.unsigned(1));
    return isArray ? { kind: "array", element } : element;
  }

  #elementType(tag: number): ClrType {
    if (tag === code.type) return systemType("Type");
    if (tag === code.boxed) return systemType("Object");
    if (tag === code.enum) return parseTypeName(this.#text() ?? "");
    return primitiveType(tag) ?? damaged("an attribute's argument has an unknown type");
  }

  #value(type: ClrType, depth: number): Constant {
    const { site, bytes } = this;
    if (type.kind === "parameter" || depth > deepestNesting) damaged("an attribute's argument has an unknown type");
    if (type.kind === "array") {
      const count = bytes.unsigned(4);
      if (count === nullArray) return { kind: "null" };
      return { kind: "array", items: bytes.list(count, () => this.#value(type.element, depth + 1)) };
    }
    if (type.name === "System.Object") return this.#value(this.#type(), depth + 1);
    if (type.name !== "System.String" && type.name !== "System.Type")
      return readScalar(site, bytes, type, this.enumWidth);
    const text = this.#text();
    if (text === undefined) return { kind: "null" };
    if (type.name === "System.String") return { kind: "string", value: text };
    return { kind: "type", type: referenceTo(site, parseTypeName(text)) };
  }
}
