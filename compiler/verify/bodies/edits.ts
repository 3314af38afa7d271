/** A body is a base and a few edits. */

export type Path = readonly (string | number)[];

/** The value `undefined` takes the member away. */
export type Edit = readonly [path: Path, value: unknown];

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function valueAt(body: unknown, path: Path): unknown {
  return path.reduce((value, key) => (holds(value, key) ? value[key] : undefined), body);
}

export function applyEdits(base: unknown, edits: readonly Edit[]): unknown {
  return edits.reduce((body, [path, value]) => put(body, path, value), base);
}

/** Copies what it changes. An edit below something that is absent, or is no container, does nothing. */
function put(container: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  if (rest.length > 0 && !holds(container, key)) return container;
  const changed = put(valueAt(container, [key]), rest, value);
  if (typeof key === "number") {
    if (!Array.isArray(container)) return container;
    return changed === undefined ? container.toSpliced(key, 1) : container.toSpliced(key, 1, changed);
  }
  if (!isObject(container)) return container;
  if (changed !== undefined) return { ...container, [key]: changed };
  return Object.fromEntries(Object.entries(container).filter(([name]) => name !== key));
}

function holds(container: unknown, key: string | number): container is Record<string | number, unknown> {
  return typeof container === "object" && container !== null && Object.hasOwn(container, key);
}
