export type PathSegment = string | number;

const identifier = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** Spells a path as JavaScript would: `lines[0].sku`, `rooms["a.b"]`, or `""` for the model itself. */
export function formatPath(segments: readonly PathSegment[]): string {
  let path = "";
  for (const segment of segments) {
    if (typeof segment === "number" || !identifier.test(segment)) path += `[${JSON.stringify(segment)}]`;
    else path += path === "" ? segment : `.${segment}`;
  }
  return path;
}
