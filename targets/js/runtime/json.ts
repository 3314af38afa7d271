export type JsonObject = Record<string, unknown>;

/** Under this key a bound model holds the JSON that it was bound from. Any name could be a field's. */
export const sentJson: unique symbol = /* @__PURE__ */ Symbol("sent JSON");

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A file from another frame is no instance of this one's `Blob`, but has its tag. */
function tagOf(value: unknown): unknown {
  return (value as { readonly [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag];
}

export function isFile(value: unknown): value is Blob {
  return tagOf(value) === "File" || tagOf(value) === "Blob";
}

export function isFileList(value: unknown): value is ArrayLike<Blob> {
  return tagOf(value) === "FileList";
}

/** A browser posts each line break as CR LF. */
export function withCrLf(text: string): string {
  return text.replace(/\r\n?|\n/g, "\r\n");
}

/** Reads a member whose name, like `constructor`, every object also inherits. */
export function own(object: object, name: string): unknown {
  return Object.getOwnPropertyDescriptor(object, name)?.value;
}

/**
 * The value as a server would receive it: dates as text, NaN as null, functions gone. Files stay files. Most values are that
 * already, and are not copied. Throws for what cannot be sent, or nests deeper than the limit.
 */
export function asSent(value: unknown, depthLimit: number): unknown {
  if (value === undefined || isPlain(value, depthLimit)) return value;
  const sent: unknown = JSON.parse(JSON.stringify(value) ?? "null");
  if (!isPlain(sent, depthLimit)) throw new RangeError("The value is nested too deeply.");
  return withFilesOf(value, sent);
}

/** Puts back the files that JSON has made empty objects of. */
function withFilesOf(value: unknown, sent: unknown): unknown {
  if (typeof sent !== "object" || sent === null || typeof value !== "object" || value === null) return sent;
  if (isFile(value)) return value;
  if (isFileList(value)) return Array.from(value);
  const copy = sent as JsonObject;
  for (const key in copy) {
    if (typeof copy[key] === "object") copy[key] = withFilesOf((value as JsonObject)[key], copy[key]);
  }
  return copy;
}

function isPlain(value: unknown, depth: number): boolean {
  if (typeof value === "string" || typeof value === "boolean") return true;
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0);
  return typeof value === "object" && (value === null || (depth > 0 && hasPlainParts(value, depth - 1)));
}

function hasPlainParts(value: object, depth: number): boolean {
  if (Array.isArray(value)) {
    for (const item of value) if (!isPlain(item, depth)) return false;
    return true;
  }
  // The first test is far quicker. It fails for a plain object only if that has a member named `constructor`.
  if (value.constructor !== Object && Object.getPrototypeOf(value) !== Object.prototype) return false;
  for (const key in value) {
    const part = (value as JsonObject)[key];
    // The commonest members are told here, since a recursive call is never inlined.
    const isCommon = typeof part === "string" || (typeof part === "number" && part > 0 && part < Infinity);
    if (!isCommon && !isPlain(part, depth)) return false;
  }
  return true;
}
