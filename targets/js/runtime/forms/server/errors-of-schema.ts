import { formatPath, type PathSegment } from "../../path.js";
import type { ModelSchema, Shape } from "../../schema.js";
import { isPairPath, type PartsOf, placeServerErrors, serverNamesOf } from "./places.js";

export interface ServerMessage {
  /** As validators spell it, in JSON names: `lines[0].sku`, or `""` for the model itself. */
  readonly path: string;
  readonly message: string;
}

interface SchemaPlace {
  readonly path: readonly PathSegment[];
  readonly shape: Shape;
}

/** The messages of a server's error body, for any form library. A body that is not understood gives a general one. */
export function serverErrorsOf(schema: ModelSchema, body: unknown): ServerMessage[] {
  const root: SchemaPlace = { path: [], shape: { kind: "model", schema: () => schema } };
  const { placed, notice } = placeServerErrors(body, root, partsOfSchema);
  const errors = new Map<string, ServerMessage>();
  for (const [place, messages] of placed) {
    const path = formatPath(place.path);
    for (const message of messages) errors.set(`${path}\n${message}`, { path, message });
  }
  return notice === undefined ? [...errors.values()] : [...errors.values(), { path: "", message: notice }];
}

const partsOfSchema: PartsOf<SchemaPlace> = ({ path, shape }, sought) => {
  if (shape.kind === "model") {
    const declared = shape.schema();
    const fields = [declared, ...(declared.derived?.() ?? [])].flatMap((each) => each.fields);
    return fields.map((field) => [serverNamesOf(field), { path: [...path, field.name], shape: field.shape }]);
  }
  const [key] = sought;
  if (key === undefined || !("item" in shape)) return [];
  if (shape.kind === "list")
    return /^\d+$/.test(key) ? [[[key], { path: [...path, Number(key)], shape: shape.item }]] : [];
  // Only the values could tell the key of a pair that is counted.
  return isPairPath(sought) ? [] : [[[key], { path: [...path, key], shape: shape.item }]];
};
