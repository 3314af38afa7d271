import { comparePositions } from "../../../model/source.js";
import { type ClassValue, known, ObjectValue, type Value } from "../evaluate/values.js";
import { lineageOf } from "../metadata/metadata.js";
import { type OfKind, ofKind } from "../metadata/registration.js";
import type { Reading } from "../reading.js";

export type Annotation = OfKind<"annotation">;

/** In source order, a base class's first. As in .NET, a redeclared field's annotation replaces its inherited namesake. */
export function annotationsOf(type: ClassValue, { metadata }: Reading): Annotation[] {
  return lineageOf(type).reduceRight<Annotation[]>((inherited, each) => {
    const own = ofKind(metadata.own(each), "annotation").toSorted((a, b) =>
      comparePositions(a.written.source, b.written.source),
    );
    const isReplaced = ({ name, property }: Annotation): boolean =>
      name !== "Rule" && own.some((other) => other.name === name && other.property === property);
    return [...inherited.filter((annotation) => !isReplaced(annotation)), ...own];
  }, []);
}

/** The options at a position among the arguments, where a string stands for `errorMessage`. Throws if unknown. */
export function optionsAt({ args }: Annotation, position: number, shorthand = "errorMessage"): Map<string, Value> {
  const options = known(args[position]);
  if (typeof options === "string") return new Map([[shorthand, options]]);
  return new Map(options instanceof ObjectValue ? options.entries() : []);
}

export function textIn(options: ReadonlyMap<string, Value>, name: string): string | undefined {
  const value = options.get(name);
  return typeof value === "string" ? value : undefined;
}

/** One value or a list of them, each of which must be known. */
export function listed(value: Value): Value[] {
  return (Array.isArray(value) ? value : [value]).map(known);
}
