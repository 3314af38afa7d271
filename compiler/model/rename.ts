export type Rename = (id: string) => string;

/** By the `kind` of a node or a value type, the key that holds the id to which it refers. */
const idKeys: ReadonlyMap<unknown, string> = new Map([
  ["binder", "model"],
  ["checker", "model"],
  ["helper", "id"],
  ["model", "id"],
  ["enum", "id"],
]);

/** The keys that hold the user's JSON, in which a `kind` means nothing. */
const jsonKeys: ReadonlySet<string> = new Set(["json", "initial", "server"]);

/** A copy of any part of a program, with each reference to a model, an enum or a helper renamed. */
export function renameIds<T>(part: T, rename: Rename): T {
  return renamed(part, rename) as T;
}

function renamed(part: unknown, rename: Rename): unknown {
  if (Array.isArray(part)) return part.map((item) => renamed(item, rename));
  if (typeof part !== "object" || part === null) return part;
  const kind = "kind" in part ? part.kind : undefined;
  if (kind === "constant") return part;
  const entries = Object.entries(part).map(([key, value]) => {
    if (key === idKeys.get(kind)) return [key, rename(value)];
    if (key === "derived" && Array.isArray(value)) return [key, value.map(rename)];
    return [key, jsonKeys.has(key) ? value : renamed(value, rename)];
  });
  return Object.fromEntries(entries);
}
