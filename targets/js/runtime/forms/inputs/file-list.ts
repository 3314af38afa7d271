import type { Shape } from "../../schema.js";

/** A file input gives a `FileList`, also where it takes one file. */
export function withoutFileList(input: unknown, shape: Shape): unknown {
  const tag = (input as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag];
  if (tag !== "FileList") return input;
  const files = Array.from(input as ArrayLike<File>);
  return shape.kind === "list" ? files : (files[0] ?? null);
}
