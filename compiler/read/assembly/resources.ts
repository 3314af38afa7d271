/** The texts that an assembly embeds, and those of its satellites: `de/Shop.resources.dll` beside `Shop.dll`. */
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import type { ResourceSet } from "../dotnet/declarations.js";
import type { Assembly } from "./assembly.js";
import type { Linker } from "./linker.js";
import type { Bytes } from "./metadata/bytes.js";
import { rowOf } from "./metadata/schema.js";

type Texts = ReadonlyMap<string, string>;

const extension = ".resources";
const signature = 0xbeefcace;
const stringCode = 1;

export function resourcesOf(assembly: Assembly, linker: Linker): ResourceSet[] {
  const folder = dirname(assembly.file);
  const satellites = readdirSync(folder).flatMap((culture) => {
    const file = join(folder, culture, `${assembly.name}${extension}.dll`);
    return existsSync(file) ? [{ culture: culture.toLowerCase(), file }] : [];
  });
  const sets = new Map<string, Map<string, Texts>>();
  for (const { culture, file } of [{ culture: "", file: assembly.file }, ...satellites]) {
    const holder = linker.open(file);
    for (const [fullName, texts] of (holder && linker.guard(file, () => embeddedIn(holder))) ?? []) {
      const name = culture ? fullName.slice(0, -culture.length - 1) : fullName;
      sets.set(name, (sets.get(name) ?? new Map<string, Texts>()).set(culture, texts));
    }
  }
  const declared = (name: string): string | undefined =>
    linker.guard(assembly.file, () => assembly.textOf(`Microsoft.Extensions.Localization.${name}Attribute`));
  const [root, location] = [declared("RootNamespace") ?? assembly.name, declared("ResourceLocation")];
  return Array.from(sets, ([name, cultures]) => ({
    name,
    root,
    location,
    textsIn: (culture) => cultures.get(culture),
  }));
}

function embeddedIn({ metadata }: Assembly): [name: string, Texts][] {
  const rows = metadata.rows("ManifestResource");
  return rows
    .filter(({ name, scope }) => name.endsWith(extension) && rowOf(scope) === 0)
    .map(({ name, offset }) => {
      const entry = metadata.image.resources().at(offset);
      return [name.slice(0, -extension.length), stringsIn(entry.take(entry.unsigned(4)))];
    });
}

/** The format of `ResourceWriter`, version 2. */
function stringsIn(file: Bytes): Texts {
  if (file.unsigned(4) !== signature) return new Map();
  file.skip(4);
  file.skip(file.unsigned(4));
  if (file.unsigned(4) !== 2) return new Map();
  const count = file.unsigned(4);
  // The names of types, padding, and a hash of each key.
  file.list(file.unsigned(4), () => counted(file));
  file.skip((-file.position & 7) + count * 4);
  const keyOffsets = file.list(count, () => file.unsigned(4));
  const values = file.at(file.unsigned(4));
  const entries = keyOffsets.flatMap((offset) => {
    const entry = file.at(file.position + offset);
    const key = counted(entry).text("utf16le");
    const value = values.at(entry.unsigned(4));
    return value.eat(stringCode) ? [[key, counted(value).text("utf8")] as const] : [];
  });
  return new Map(entries);
}

/** Bytes that are led by their count, which has seven bits to the byte, the lowest first. */
function counted(bytes: Bytes): Bytes {
  let count = 0;
  for (let weight = 1, byte = 0x80; byte >= 0x80 && weight < 2 ** 32; weight *= 0x80) {
    byte = bytes.unsigned(1);
    count += (byte & 0x7f) * weight;
  }
  return bytes.take(count);
}
