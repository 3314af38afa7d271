// A body is a base and a few edits, each `[path, value]`. The value `undefined` takes the member away.

export function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function valueAt(body, path) {
  return path.reduce((value, key) => (holds(value, key) ? value[key] : undefined), body);
}

export function applyEdits(base, edits) {
  return edits.reduce((body, [path, value]) => put(body, path, value), base);
}

/** Copies what it changes. An edit below something that is absent, or is no container, does nothing. */
function put(container, [key, ...rest], value) {
  if (key === undefined) return value;
  if (typeof key === "number" ? !Array.isArray(container) : !isObject(container)) return container;
  if (rest.length > 0 && !holds(container, key)) return container;
  const changed = put(container[key], rest, value);
  if (Array.isArray(container)) return container.toSpliced(key, 1, ...(changed === undefined ? [] : [changed]));
  if (changed !== undefined) return { ...container, [key]: changed };
  return Object.fromEntries(Object.entries(container).filter(([name]) => name !== key));
}

function holds(container, key) {
  return typeof container === "object" && container !== null && Object.hasOwn(container, key);
}
