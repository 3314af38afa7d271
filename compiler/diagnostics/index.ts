import type { Explanation, SourcePosition } from "../model/index.js";
import { comparePositions, positionKey } from "../model/source.js";
import { catalogue } from "./catalogue/index.js";
import type { Entry, ParametersOf, Severity } from "./entry.js";

export type { Severity } from "./entry.js";

export interface Diagnostic extends Explanation {
  readonly severity: Severity;
  readonly source?: SourcePosition;
}

type Catalogue = typeof catalogue;
type Code = keyof Catalogue;
type CodeOf<S extends Severity> = { [C in Code]: Catalogue[C]["severity"] extends S ? C : never }[Code];
type Arguments<C extends Code> = keyof ParametersOf<Catalogue[C]> extends never ? [] : [ParametersOf<Catalogue[C]>];

function explain(code: Code, parameters: Readonly<Record<string, string | number>> = {}): Explanation {
  const { message, remedy }: Entry = catalogue[code];
  const fill = (text: string): string => text.replace(/\{(.*?)\}/g, (_, name: string) => String(parameters[name]));
  return { code, message: fill(message), remedy: fill(remedy) };
}

/** Why a rule stays on the server. Put it on the model's `Rule`, from which it is both reported and counted. */
export function serverOnly<C extends CodeOf<"server-only">>(code: C, ...[parameters]: Arguments<C>): Explanation {
  return explain(code, parameters);
}

/** Collects the problems of one run, so that the user learns of them all at once. A throw means a bug of ours. */
export class Diagnostics {
  readonly #found = new Map<string, Diagnostic>();

  report<C extends CodeOf<"error" | "warning" | "hint">>(
    code: C,
    source: SourcePosition | undefined,
    ...[parameters]: Arguments<C>
  ): void {
    this.add({ ...explain(code, parameters), severity: catalogue[code].severity, ...(source && { source }) });
  }

  /** A base class is read once for each heir, so repeats are dropped. */
  add(diagnostic: Diagnostic): void {
    const place = diagnostic.source ? positionKey(diagnostic.source) : "";
    this.#found.set(`${place} ${diagnostic.code} ${diagnostic.message}`, diagnostic);
  }

  clear(): void {
    this.#found.clear();
  }

  /** In the order of the source, after those that have no place. */
  get all(): Diagnostic[] {
    const placeOf = ({ source }: Diagnostic): SourcePosition => source ?? wholeFile("");
    return [...this.#found.values()].sort((a, b) => comparePositions(placeOf(a), placeOf(b)));
  }

  get hasErrors(): boolean {
    return [...this.#found.values()].some(isError);
  }
}

/** The position of a problem that concerns a file as a whole. */
export function wholeFile(file: string): SourcePosition {
  return { file, line: 0, column: 0 };
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}
