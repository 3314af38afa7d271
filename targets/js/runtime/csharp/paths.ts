// `System.IO.Path` as it is on Linux, where only a slash parts folders. A browser sends a file's name without any.

export function pathFileName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function pathStem(path: string): string {
  return pathFileName(path).replace(/\.[^.]*$/, "");
}

export function pathExtension(path: string): string {
  return /\.[^./]+$/.exec(path)?.[0] ?? "";
}
