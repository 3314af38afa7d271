/** Items are evaluated after all properties, and here only for the types that are asked for. */
import { basename, extname, resolve } from "node:path";
import { limits } from "../../limits.js";
import { slashed } from "../paths.js";
import { both, type Truth, truthOf } from "./conditions.js";
import type { ProjectElement, Unevaluated } from "./elements.js";
import type { Properties, Value } from "./properties.js";
import { endOfParentheses, escaped, splitArguments, splitList, unescaped } from "./text.js";
import { coversDisk, filesMatching, hasWildcard, matcherOf } from "./wildcards.js";

export interface Item {
  /** As written, or the full path of a file that a wildcard found. */
  readonly identity: string;
  /** By names in lower case. */
  readonly metadata: ReadonlyMap<string, string>;
  /** Set where a wildcard found it, so that the disk need not be asked again. */
  readonly isFound?: true;
}

export interface ItemList {
  readonly items: readonly Item[];
  /** What may have added or removed some. */
  readonly unevaluated: readonly Unevaluated[];
}

/** An element of an item group, or the place at which the SDK adds its own items. */
export type ItemStep =
  | {
      readonly kind: "element";
      readonly element: ProjectElement;
      readonly group: ProjectElement;
      readonly truth: Truth;
    }
  | { readonly kind: "defaults"; readonly identitiesOf: (type: string) => readonly string[] };

const none: ItemList = { items: [], unevaluated: [] };
const operations = new Set(["Include", "Exclude", "Remove", "Update", "Condition"]);
/** Far above what real projects bring. An item list that holds itself twice doubles with each line. */
const mostItems = 200_000;

export class Items {
  readonly #steps: readonly ItemStep[];
  readonly #properties: Properties;
  readonly #folder: string;
  /** For each type, its items before each step so far. */
  readonly #histories = new Map<string, ItemList[]>();

  constructor(steps: readonly ItemStep[], properties: Properties, folder: string) {
    this.#steps = steps;
    this.#properties = properties;
    this.#folder = folder;
  }

  /** As they are before a step, or at the end. */
  of(type: string, before: number = this.#steps.length): ItemList {
    const key = type.toLowerCase();
    const history = this.#histories.get(key) ?? [none];
    this.#histories.set(key, history);
    while (history.length <= before) history.push(this.#after(history.length - 1, key, history.at(-1) ?? none));
    return history[before] ?? none;
  }

  #after(index: number, type: string, list: ItemList): ItemList {
    const step = this.#steps[index];
    if (step?.kind === "defaults")
      return { ...list, items: [...list.items, ...step.identitiesOf(type).map(foundItem)] };
    if (step?.element.name.toLowerCase() !== type) return list;

    const { element, group } = step;
    const holds = (each: ProjectElement): Truth =>
      truthOf(each, this.#folder, (text) => this.#expand(text, each, index));
    const truth = both(step.truth, both(holds(group), holds(element)));
    if (truth === false) return list;
    if (truth !== true) return { ...list, unevaluated: [...list.unevaluated, truth] };

    const unevaluated = [...list.unevaluated];
    const listed = (name: string): Item[] => this.#listed(element.attributes[name] ?? "", element, index, unevaluated);
    const matcher = (name: string): ((identity: string) => boolean) =>
      matcherOf(listed(name).map(identityOf), this.#folder);
    const own = this.#metadataOf(element, holds);
    const withMetadata = (item: Item): Item => ({ ...item, metadata: new Map([...item.metadata, ...own]) });

    if ("Remove" in element.attributes) {
      const isRemoved = matcher("Remove");
      return { items: list.items.filter(({ identity }) => !isRemoved(identity)), unevaluated };
    }
    if ("Update" in element.attributes) {
      const isUpdated = matcher("Update");
      return { ...list, items: list.items.map((item) => (isUpdated(item.identity) ? withMetadata(item) : item)) };
    }
    const isExcluded = matcher("Exclude");
    const added = listed("Include").flatMap((item) => this.#onDisk(item, element, unevaluated));
    const items = [...list.items, ...added.filter(({ identity }) => !isExcluded(identity)).map(withMetadata)];
    return { items: items.slice(0, mostItems), unevaluated };
  }

  #onDisk(item: Item, element: ProjectElement, unevaluated: Unevaluated[]): Item[] {
    const { identity } = item;
    if (!hasWildcard(identity)) return [item];
    if (!coversDisk(identity, this.#folder)) return filesMatching(identity, this.#folder).map(foundItem);
    unevaluated.push({ text: element.attributes["Include"] ?? identity, element });
    return [];
  }

  #metadataOf(element: ProjectElement, holds: (child: ProjectElement) => Truth): [string, string][] {
    const attributes = Object.entries(element.attributes).filter(([name]) => !operations.has(name));
    const children = element.children.filter((child) => holds(child) === true);
    return [...attributes, ...children.map(({ name, text }): [string, string] => [name, text])].map(([name, text]) => [
      name.toLowerCase(),
      unescaped(this.#properties.expand(text.trim(), element).text),
    ]);
  }

  /** The entries of a list, with the items that it refers to in their places. */
  #listed(written: string, element: ProjectElement, index: number, unevaluated: Unevaluated[]): Item[] {
    const value = this.#properties.expand(written, element);
    if (value.unevaluated) unevaluated.push(value.unevaluated);
    return piecesOf(value.text).flatMap((piece) => {
      if (!piece.startsWith("@(")) return splitList(piece).map(plainItem);
      const list = this.#referenced(piece, element, index);
      unevaluated.push(...list.unevaluated.filter((each) => !unevaluated.includes(each)));
      return list.items;
    });
  }

  /** For a condition, in which items count as text. */
  #expand(written: string, element: ProjectElement, index: number): Value {
    const value = this.#properties.expand(written, element);
    let { unevaluated } = value;
    const pieces = piecesOf(value.text).map((piece) => {
      if (!piece.startsWith("@(")) return piece;
      const list = this.#referenced(piece, element, index);
      unevaluated ??= list.unevaluated[0];
      return list.items.map(({ identity }) => escaped(identity)).join(";");
    });
    return { text: pieces.join(""), unevaluated };
  }

  /** `@(Type)`, with any number of `->'%(Transform)'` and `->Function()`. */
  #referenced(reference: string, element: ProjectElement, index: number): ItemList {
    const [type = "", ...links] = reference.slice(2, -1).split("->");
    const list = /^\s*[\w-]+\s*$/.test(type) ? this.of(type.trim(), index) : undefined;
    let items = list?.items;
    for (const link of links) items = items && transformed(items, link.trim(), this.#folder);
    return list && items ? { ...list, items } : { items: [], unevaluated: [{ text: reference, element }] };
  }
}

const noMetadata: ReadonlyMap<string, string> = new Map();

function plainItem(identity: string): Item {
  return { identity, metadata: noMetadata };
}

function foundItem(identity: string): Item {
  return { identity, metadata: noMetadata, isFound: true };
}

function identityOf({ identity }: Item): string {
  return identity;
}

/** Each `@(...)`, and the texts between them. */
function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  let from = 0;
  for (let at = text.indexOf("@("); at >= 0 && pieces.length < limits.depth; at = text.indexOf("@(", from)) {
    const end = endOfParentheses(text, at + 1);
    if (end < 0) break;
    pieces.push(text.slice(from, at), text.slice(at, end));
    from = end;
  }
  return [...pieces, text.slice(from)];
}

function transformed(items: readonly Item[], link: string, folder: string): readonly Item[] | undefined {
  const template = /^'(.*)'$/s.exec(link)?.[1];
  if (template !== undefined) {
    if (/%\(\s*(?:RecursiveDir|RootDir|Directory|Defining\w+)\s*\)/i.test(template)) return undefined;
    const fill = (item: Item): string =>
      template.replace(/%\(\s*(?:\w+\.)?(\w+)\s*\)/g, (_, name: string) => metadataValue(item, name, folder));
    return items.map((item) => ({ identity: unescaped(fill(item)), metadata: item.metadata })).filter(identityOf);
  }
  const [, name = "", list = ""] = /^(\w+)\s*\((.*)\)$/s.exec(link) ?? [];
  const [key = "", value = ""] = splitArguments(list);
  const hasValue = (item: Item): boolean => metadataValue(item, key, folder).toLowerCase() === value.toLowerCase();
  switch (name.toLowerCase()) {
    case "anyhavemetadatavalue":
      return [plainItem(String(items.some(hasValue)))];
    case "count":
      return [plainItem(String(items.length))];
    case "distinct":
      return [...new Map(items.map((item) => [item.identity.toLowerCase(), item])).values()];
    case "withmetadatavalue":
      return items.filter(hasValue);
    default:
      return undefined;
  }
}

function metadataValue({ identity, metadata }: Item, name: string, folder: string): string {
  const path = slashed(identity);
  const wellKnown = new Map([
    ["identity", identity],
    ["fullpath", resolve(folder, path)],
    ["filename", basename(path, extname(path))],
    ["extension", extname(path)],
    ["relativedir", path.slice(0, path.lastIndexOf("/") + 1)],
  ]);
  return wellKnown.get(name.toLowerCase()) ?? metadata.get(name.toLowerCase()) ?? "";
}
