export type Severity = "error" | "warning" | "server-only" | "hint";

/** A diagnostic, declared once. `{name}` in its texts stands for a parameter that whoever reports it must give. */
export interface Entry {
  readonly severity: Severity;
  /** For `server-only`, the reason: it is printed after the rule's name and "stays on the server:". */
  readonly message: string;
  readonly remedy: string;
}

export type Entries = Readonly<Record<string, Entry>>;

type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | Placeholders<Rest> : never;

export type ParametersOf<E extends Entry> = Readonly<Record<Placeholders<E["message"] | E["remedy"]>, string | number>>;
