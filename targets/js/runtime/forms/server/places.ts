/** Finds the place in a form that a server's error is about. */
import { readServerErrors, type ServerError } from "./error-bodies.js";

/** The parts of a place by the names that a server may have for them. The first is the JSON name. */
export type PartsOf<Place> = (place: Place) => readonly (readonly [names: readonly string[], part: Place])[];

const segmentPattern = /\[(?:"((?:\\.|[^"\\])*)"|'([^']*)'|([^\]]*))\]|([^.[\]]+)/g;

/** What class-validator's own messages can have before the name of their field. */
const namingPattern =
  /^(?:each value in |nested property |property |maximal allowed date for |minimal allowed date for )*(?:All (?=\S+'s ))?(\S+?)(?:'s)? /;

/** Splits `Lines[0].Sku`, `lines.0.sku` or `$['a.b']`. */
export function segmentsOf(key: string): string[] {
  const found = key.replace(/^\$(?=$|[.[])/, "").matchAll(segmentPattern);
  return Array.from(
    found,
    ([, double, single, bare, name]) => double?.replace(/\\(.)/g, "$1") ?? single ?? bare ?? name ?? "",
  );
}

export interface PlacedErrors<Place> {
  readonly placed: Map<Place, string[]>;
  /** What the body says of a request that has failed, if it names no fault in the values. */
  readonly notice: string | undefined;
}

/** The messages of an error body by their places. One whose place the form lacks goes to the nearest above it. */
export function placeServerErrors<Place>(body: unknown, root: Place, partsOf: PartsOf<Place>): PlacedErrors<Place> {
  const finder = new Finder(root, partsOf);
  const placed = new Map<Place, string[]>();
  let notice: string | undefined;
  for (const error of readServerErrors(body, (name) => finder.part(root, name) !== undefined)) {
    if (error.isNotice) {
      notice = error.message;
      continue;
    }
    const [place, message] = finder.find(error);
    placed.set(place, [...new Set([...(placed.get(place) ?? []), message])]);
  }
  return { placed, notice };
}

class Finder<Place> {
  readonly #root: Place;
  readonly #partsOf: PartsOf<Place>;

  constructor(root: Place, partsOf: PartsOf<Place>) {
    this.#root = root;
    this.#partsOf = partsOf;
  }

  find({ key, message, hasPrefix }: ServerError): [Place, string] {
    if (key === undefined) return this.#named(this.#root, message);
    const segments = segmentsOf(key);
    const [whole, unprefixed] = [this.#follow(this.#root, segments), this.#follow(this.#root, segments.slice(1))];
    const isPrefixed = unprefixed.length > 0 && (hasPrefix ? whole.length <= unprefixed.length : whole.length === 0);
    return [(isPrefixed ? unprefixed : whole).at(-1) ?? this.#root, message];
  }

  part(place: Place, name: string): Place | undefined {
    const parts = this.#partsOf(place);
    const lower = name.toLowerCase();
    const found =
      parts.find(([names]) => names.includes(name)) ??
      parts.find(([names]) => names.some((each) => each.toLowerCase() === lower));
    return found?.[1];
  }

  /** The places along a path, as far as the form has them. */
  #follow(from: Place, segments: readonly string[]): Place[] {
    const [first, second, ...rest] = segments;
    if (first === undefined) return [];
    // ASP.NET counts the pairs of a dictionary: `Rooms[1].Value.Label`.
    const [names, pair] = (/^\d+$/.test(first) && this.#partsOf(from)[Number(first)]) || [];
    const isPair =
      pair !== undefined &&
      (second === "Key" || second === "Value") &&
      (names?.[0] !== first || !this.part(pair, second));
    if (isPair) return [pair, ...this.#follow(pair, rest)];
    const part = this.part(from, first);
    return part === undefined ? [] : [part, ...this.#follow(part, segments.slice(1))];
  }

  /** NestJS leads a message with `parent.` or `path: `, and class-validator's own go on to name their field. */
  #named(place: Place, text: string): [Place, string] {
    const parts = this.#partsOf(place);
    for (const [[name = ""], part] of [...parts].sort(([[a = ""]], [[b = ""]]) => b.length - a.length)) {
      if (text.startsWith(`${name}: `)) return [part, text.slice(name.length + 2)];
      if (text.startsWith(`${name}.`) && text.length > name.length + 1)
        return this.#named(part, text.slice(name.length + 1));
    }
    const name = namingPattern.exec(text)?.[1] ?? "";
    return [parts.find(([names]) => names.includes(name))?.[1] ?? place, text];
  }
}
