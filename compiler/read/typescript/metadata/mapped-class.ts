import { ClassValue, Instance, known, settled, Thrown, Unknown } from "../evaluate/values.js";

export interface Mapping {
  /** Asked with undefined about the decorators of the class itself. */
  readonly includes?: (property: string | undefined) => boolean;
  readonly partial?: {
    readonly test: "present" | "defined";
    /** Whether properties without rules are made optional too, and so pass a whitelist. */
    readonly coversAll: boolean;
  };
  /** Whether a later class's transforms replace an earlier one's, instead of joining them. */
  readonly lastWins?: boolean;
}

/** What `PartialType` and its kin make: a class that extends nothing, with copies of other classes' metadata. */
export class MappedClass extends ClassValue {
  constructor(
    readonly name: string,
    readonly sources: readonly ClassValue[],
    readonly mapping: Mapping,
  ) {
    super();
  }

  includes(property: string | undefined): boolean {
    return this.mapping.includes?.(property) ?? true;
  }

  initialise(instance: Instance): void {
    for (const source of this.sources) {
      // The libraries pass over a class whose constructor throws.
      const blank = new Instance();
      if (!constructs(source, blank)) continue;
      for (const [name, value] of blank.entries()) {
        if (value !== undefined && instance.get(name) === undefined && this.includes(name)) instance.set(name, value);
      }
    }
  }

  staticMember(): undefined {}

  derivesFrom(other: ClassValue): boolean {
    return this === other || this.sources.some((source) => source.derivesFrom(other));
  }
}

/**
 * What `new` gives without arguments. A constructor that would throw then belongs to a response, which no pipe
 * receives; the class keeps its rules, and has the values that were set by then.
 */
export function blankInstanceOf(type: ClassValue): Instance {
  const instance = new Instance();
  constructs(type, instance);
  return instance;
}

/** Runs the constructor without arguments, and tells whether it ends without throwing. */
function constructs(type: ClassValue, instance: Instance): boolean {
  const outcome = settled(() => type.initialise(instance, []));
  if (outcome instanceof Unknown && !(outcome instanceof Thrown)) known(outcome);
  return !(outcome instanceof Thrown);
}
