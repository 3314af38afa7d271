/** Reads the options objects after start-up code has run. */
import type { Diagnostics } from "../../../diagnostics/index.js";
import type { SourcePosition } from "../../../model/index.js";
import {
  type AbstractValue,
  argumentAt,
  type ExternalCall,
  flagConstant,
  flagIn,
  type HeapObject,
  nameOfValue,
  possibilitiesOf,
  spread,
  textIn,
} from "../interpret/values.js";

export interface ListEntry {
  readonly value: AbstractValue;
  /** The call that has added it. */
  readonly call: ExternalCall;
}

/** The members of an options object that are read, or that are known to change neither binding nor validation. */
export type KnownMembers = ReadonlySet<string>;

export function membersCalled(...lines: readonly string[]): KnownMembers {
  return new Set(lines.flatMap((line) => line.split(" ")));
}

/**
 * An option may have several values, by a condition or by the configuration. One reader then takes the first of each,
 * which is what the option has for certain or by default, and others take the rest. The client follows them all.
 */
export class OptionsReader {
  /** How many readers it takes to see every value that this one has come across. */
  variations = 1;
  readonly diagnostics: Diagnostics;
  readonly #variation: number;
  readonly #harmless: readonly string[];

  constructor(variation: number, harmless: readonly string[], diagnostics: Diagnostics) {
    this.#variation = variation;
    this.#harmless = harmless;
    this.diagnostics = diagnostics;
  }

  /** Undefined while it has its default. */
  value(options: HeapObject, name: string): AbstractValue | undefined {
    return this.#choose(options, name, (value) => [value]);
  }

  flag(options: HeapObject, name: string): boolean | undefined {
    const expand = (value: AbstractValue): (AbstractValue | undefined)[] =>
      flagIn(value) === undefined ? [undefined, flagConstant(false), flagConstant(true)] : [value];
    return flagIn(this.#choose(options, name, expand, options.escapes.at(-1)));
  }

  text(options: HeapObject, name: string): string | undefined {
    return textIn(this.value(options, name));
  }

  /** Whether any of these calls is made. */
  isCalled(calls: readonly ExternalCall[]): boolean {
    const [first] = calls;
    if (!first || calls.some(({ isCertain }) => isCertain)) return first !== undefined;
    return this.#pick([false, true], first.name, first.source) === true;
  }

  /** What the code has left in a list, in order. */
  entries(list: HeapObject): ListEntry[] {
    let entries: ListEntry[] = [];
    for (const call of list.calls) {
      if (call.name === "Clear" && call.isCertain) entries = [];
      if (!["Add", "AddRange", "Insert"].includes(call.name)) continue;
      const given = argumentAt(call.arguments, call.name === "Insert" ? 1 : 0);
      const added = (given ? spread(given).flatMap(possibilitiesOf) : []).map((value) => ({ value, call }));
      entries = call.name === "Insert" ? [...added, ...entries] : [...entries, ...added];
    }
    return entries;
  }

  /** Whether an entry of a list is there. */
  holds({ value, call }: ListEntry): boolean {
    return this.isCalled([{ ...call, name: nameOfValue(value) }]);
  }

  /** The assignments and calls by which code has done something to an options object that is not known. */
  unknownChanges(
    options: HeapObject,
    known: KnownMembers,
  ): { readonly name: string; readonly source: SourcePosition }[] {
    const parts = [...options.members].flatMap(([name, part]) => {
      const isOwn = part.kind === "object" && part.origin.owner === options;
      const [change] = isOwn ? [...part.assignments, ...part.calls] : [];
      return change ? { name, source: change.source } : [];
    });
    const changes = [...options.assignments, ...options.calls, ...options.escapes, ...parts];
    return changes.filter(({ name }) => !known.has(name) && !harmlessCalls.has(name) && !this.isHarmless(name));
  }

  /** Whether the config says that a class, a method or an option changes nothing for the models. */
  isHarmless(name: string): boolean {
    return this.#harmless.includes(name);
  }

  #choose(
    options: HeapObject,
    name: string,
    expand: (value: AbstractValue) => (AbstractValue | undefined)[],
    passedTo?: ExternalCall,
  ): AbstractValue | undefined {
    const assignments = options.assignments.filter((assignment) => assignment.name === name);
    const lastCertain = assignments.findLastIndex(({ isCertain }) => isCertain);
    const written = assignments.slice(Math.max(lastCertain, 0)).flatMap(({ value }) => possibilitiesOf(value));
    const values = [...(lastCertain < 0 ? [undefined] : []), ...written.flatMap(expand)];
    // Options that are bound to the configuration may have any value there.
    const isBound = passedTo && bindingCalls.has(passedTo.name) && !this.isHarmless(passedTo.name);
    if (isBound) values.push(flagConstant(false), flagConstant(true));
    return this.#pick(values, name, isBound ? undefined : assignments.at(-1)?.source);
  }

  #pick<T>(values: readonly T[], option: string, source: SourcePosition | undefined): T | undefined {
    if (values.length === 1 || this.isHarmless(option)) return values[0];
    this.variations = Math.max(this.variations, values.length);
    if (source) this.diagnostics.report("option-undecided", source, { option });
    return values[Math.min(this.#variation, values.length - 1)];
  }
}

const bindingCalls = new Set(["Bind", "BindConfiguration", "Configure", "PostConfigure"]);

/** These take any object, and leave it as it is. */
const harmlessCalls = new Set([
  "ThrowIfNull",
  "AddSingleton",
  "TryAddSingleton",
  "Serialize",
  "Deserialize",
  "Null",
  "NotNull",
]);
