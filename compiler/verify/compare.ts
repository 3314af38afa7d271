/** Compares two answers to one body. It allows only the differences that docs/testing.md lists as intended. */
import { type Answer, describeError, describePath, isWithin, type PathError } from "./answer.js";

export interface Difference extends PathError {
  readonly kind: "onlyServer" | "onlyClient" | "order" | "unconverted" | "threw";
}

/** What the rules that stay on the server explain. */
export interface Allowances<ClientError extends PathError = PathError> {
  /** Whether the client may lack this error. Without an error, whether it may miss that the server throws. */
  mayMiss(error?: PathError): boolean;
  /** Whether a failure that only the server sees may have kept it from finding this error. */
  mayBeHidden(error: ClientError): boolean;
}

export function compareAnswers<ClientError extends PathError>(
  { outcome, errors: theirs }: Answer,
  ours: readonly ClientError[],
  allowances: Allowances<ClientError>,
): Difference[] {
  switch (outcome) {
    case "accepted":
      return ours.map((error) => difference("onlyClient", error));
    case "threw":
      return ours.length > 0 || allowances.mayMiss() ? [] : [{ kind: "threw", path: "", message: "" }];
    case "unbound":
      return theirs
        .filter((error) => !allowances.mayMiss(error) && !ours.some(({ path }) => isAt(path, error.path)))
        .map((error) => difference("unconverted", error));
    case "refused":
      return compareErrors(theirs, ours, allowances);
  }
}

function difference(kind: Difference["kind"], { path, message }: PathError): Difference {
  return { kind, path, message };
}

function compareErrors<ClientError extends PathError>(
  theirs: readonly PathError[],
  ours: readonly ClientError[],
  allowances: Allowances<ClientError>,
): Difference[] {
  const missing = without(theirs, ours);
  const extra = without(ours, theirs);
  const unexplained = missing.filter((error) => !allowances.mayMiss(error));
  const hasServerOnlyFailure = missing.length > unexplained.length;
  const unhidden = extra.filter((error) => !(hasServerOnlyFailure && allowances.mayBeHidden(error)));
  const misordered = misorderedPaths(without(theirs, missing), without(ours, extra));
  return [
    ...unexplained.map((error) => difference("onlyServer", error)),
    ...unhidden.map((error) => difference("onlyClient", error)),
    ...misordered.map((path) => difference("order", { path, message: "" })),
  ];
}

function misorderedPaths(theirs: readonly PathError[], ours: readonly PathError[]): string[] {
  const messagesAt = (errors: readonly PathError[], path: string): string =>
    JSON.stringify(errors.filter((error) => error.path === path).map(describeError));
  const paths = new Set(theirs.map(({ path }) => path));
  return [...paths].filter((path) => messagesAt(theirs, path) !== messagesAt(ours, path));
}

/** Counts repeats: a message that the server gives twice must come twice. */
function without<T extends PathError>(errors: readonly T[], others: readonly PathError[]): T[] {
  const left = others.map(describeError);
  return errors.filter((error) => {
    const index = left.indexOf(describeError(error));
    if (index >= 0) left.splice(index, 1);
    return index < 0;
  });
}

/**
 * A JSON parser quotes a path in the letter case in which it was sent. It may also name an earlier item than the
 * faulty one: it counts what a set has kept, or has not moved on.
 */
function isAt(clientPath: string, serverPath: string): boolean {
  const ours = clientPath.toLowerCase();
  const theirs = serverPath.toLowerCase();
  if (isWithin(ours, theirs)) return true;
  const [, list, index] = /^(.*)\[(\d+)\]$/.exec(theirs) ?? [];
  if (!list || !ours.startsWith(`${list}[`)) return false;
  return Number.parseInt(ours.slice(list.length + 1), 10) > Number(index);
}

export function describeDifference(found: Difference): string {
  switch (found.kind) {
    case "onlyServer":
      return `only the server says ${describeError(found)}`;
    case "onlyClient":
      return `only the client says ${describeError(found)}`;
    case "order":
      return `the order differs at ${describePath(found.path)}`;
    case "unconverted":
      return `only the server cannot convert ${describePath(found.path)}`;
    case "threw":
      return "the client accepts what the server throws on";
  }
}
