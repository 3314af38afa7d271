/** What a server says of a body. */
export interface Answer {
  /** `unbound` means that a value could not be converted, so no rule ran. */
  readonly outcome: "accepted" | "refused" | "unbound" | "threw";
  /** In the server's order. */
  readonly errors: readonly PathError[];
}

export interface PathError {
  /** As the generated validators spell it: `lines[0].sku`, or `""` for the model. */
  readonly path: string;
  readonly message: string;
}

/** Gives undefined for a body that no request can hold, or to which the server gave no verdict. */
export type Ask = (body: unknown) => Promise<Answer | undefined>;

/** Whether one path is the other, or lies below it. */
export function isWithin(path: string, ancestor: string): boolean {
  return ancestor === "" || path === ancestor || path.startsWith(`${ancestor}.`) || path.startsWith(`${ancestor}[`);
}

export function describePath(path: string): string {
  return path || "(model)";
}

export function describeError({ path, message }: PathError): string {
  return `${describePath(path)}: ${message}`;
}
