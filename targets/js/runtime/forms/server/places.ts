/** Finds the place in a form that a server's error is about. */
import { requestTexts } from "../../request-texts.js";
import type { FieldSchema } from "../../schema.js";
import { readErrorBody } from "./error-bodies.js";
import type { ServerError } from "./error-entries.js";
import { withoutNaming } from "./keys.js";
import { isShowable } from "./showable.js";

/**
 * The parts of a place by the names that a server may have for them. The first is the JSON name. `sought` is the rest
 * of the path, for a collection that does not know its items.
 */
export type PartsOf<Place> = (
  place: Place,
  sought: readonly string[],
) => readonly (readonly [names: readonly string[], part: Place])[];

/** What class-validator's own messages can have before the name of their field. */
const namingPattern =
  /^(?:each value in |nested property |property |maximal allowed date for |minimal allowed date for )*(?:All (?=\S+'s ))?(\S+?)(?:'s)? /;

/** With these, a server rejects the values. With any other, the same values may be accepted next time. */
const rejectingStatuses = [400, 409, 422];

export interface PlacedErrors<Place> {
  readonly placed: Map<Place, string[]>;
  /** What is said of a request that has failed for another reason than its values. */
  readonly notice: string | undefined;
}

/** The messages of an error body by their places. One whose place the form lacks goes to the nearest above it. */
export function placeServerErrors<Place>(
  body: unknown,
  root: Place,
  partsOf: PartsOf<Place>,
  httpStatus?: number,
): PlacedErrors<Place> {
  const finder = new PlaceFinder(root, partsOf);
  const read = readErrorBody(body, (name) => finder.part(root, [name]) !== undefined);
  const status = httpStatus ?? read.status;
  const isRejection = status !== undefined && rejectingStatuses.includes(status);
  const placed = new Map<Place, string[]>();
  const notices = new Set<string>();
  for (const error of read.errors.filter(({ message }) => isShowable(message, "message"))) {
    const [place, message] = finder.find(error);
    // Any 4xx can name a field, as a 401 does a wrong password. A 5xx is never the fault of the values.
    const isAboutValues = status === undefined || status < 400 || isRejection || (status < 500 && place !== root);
    if (isAboutValues) placed.set(place, [...new Set([...(placed.get(place) ?? []), message])]);
    else notices.add(message);
  }
  if (notices.size === 0 && (placed.size > 0 || (read.isClear && read.errors.length === 0)))
    return { placed, notice: undefined };

  const summary = notices.size > 0 ? [...notices].join(" ") : read.summary;
  if (summary === undefined || !isShowable(summary, "summary")) return { placed, notice: requestTexts.failed };
  return isRejection ? { placed: placed.set(root, [summary]), notice: undefined } : { placed, notice: summary };
}

export class PlaceFinder<Place> {
  readonly #root: Place;
  readonly #partsOf: PartsOf<Place>;

  constructor(root: Place, partsOf: PartsOf<Place>) {
    this.#root = root;
    this.#partsOf = partsOf;
  }

  find({ path, message, hasPrefix }: ServerError): [Place, string] {
    if (path === undefined) return this.#named(this.#root, message);
    const whole = this.#follow(this.#root, path);
    const unprefixed = this.#follow(this.#root, path.slice(1));
    const isPrefixed = unprefixed.length > 0 && (hasPrefix ? whole.length <= unprefixed.length : whole.length === 0);
    return [(isPrefixed ? unprefixed : whole).at(-1) ?? this.#root, message];
  }

  /** The place at a path. Only one that holds all that lies in it may stand for a place below it. */
  exactly(path: readonly string[], holdsAll: (place: Place) => boolean): Place | undefined {
    const places = this.#follow(this.#root, path);
    const last = places.at(-1) ?? this.#root;
    const pairs = path.filter((_, index) => isPairPath(path.slice(index))).length;
    return places.length + pairs >= path.length || holdsAll(last) ? last : undefined;
  }

  /** The part that the first segment of a path names. */
  part(place: Place, path: readonly string[]): Place | undefined {
    const [name = ""] = path;
    const parts = this.#partsOf(place, path);
    const lower = name.toLowerCase();
    const plain = withoutNaming(name);
    const found =
      parts.find(([names]) => names.includes(name)) ??
      parts.find(([names]) => names.some((each) => each.toLowerCase() === lower)) ??
      parts.find(([names]) => plain !== "" && names.some((each) => withoutNaming(each) === plain));
    return found?.[1];
  }

  /** The places along a path, as far as the form has them. */
  #follow(from: Place, path: readonly string[]): Place[] {
    const [first, second = "", ...rest] = path;
    if (first === undefined) return [];
    const [names, pair] = (isPairPath(path) && this.#partsOf(from, path)[Number(first)]) || [];
    if (pair !== undefined && (names?.[0] !== first || !this.part(pair, [second])))
      return [pair, ...this.#follow(pair, rest)];
    const part = this.part(from, path);
    return part === undefined ? [] : [part, ...this.#follow(part, path.slice(1))];
  }

  /** NestJS leads a message with `parent.` or `path: `, and class-validator's own go on to name their field. */
  #named(place: Place, text: string): [Place, string] {
    const parts = this.#partsOf(place, /^[^\s.:]+(?=\.\S|: )/.exec(text) ?? []);
    for (const [[name = ""], part] of [...parts].sort(([[a = ""]], [[b = ""]]) => b.length - a.length)) {
      if (text.startsWith(`${name}: `)) return [part, text.slice(name.length + 2)];
      if (text.startsWith(`${name}.`) && text.length > name.length + 1)
        return this.#named(part, text.slice(name.length + 1));
    }
    const name = namingPattern.exec(text)?.[1] ?? "";
    return [parts.find(([names]) => names.includes(name))?.[1] ?? place, text];
  }
}

/** ASP.NET counts the pairs of a dictionary: `Rooms[1].Value.Label`. */
export function isPairPath([index = "", half = ""]: readonly string[]): boolean {
  return /^\d+$/.test(index) && /^(?:key|value)$/i.test(half);
}

export function serverNamesOf({ name, declaredName, postedName }: FieldSchema): string[] {
  return [name, declaredName, postedName ?? name];
}
