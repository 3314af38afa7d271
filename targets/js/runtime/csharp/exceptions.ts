/** Throws as C# does. `name` is that of the exception's class. */
export function raise(name: string): never {
  throw Object.assign(new Error(name), { name });
}

/** For a value that C# dereferences, or that a library method refuses to take as null. */
export function present<T>(value: T | null): T {
  return value ?? raise("NullReferenceException");
}

/** Lets pass what a `catch` does not name. A form stops a rule by throwing what is no `Error`, which none catches. */
export function rethrowUnless(error: unknown, ...names: readonly string[]): void {
  if (!(error instanceof Error) || (names.length > 0 && !names.includes(error.name))) throw error;
}

const undecided = {};

/** Ends a rule without a verdict, on a value of which only the server knows what .NET makes. */
export function leaveToServer(): never {
  throw undecided;
}

export function rethrowUnlessLeft(thrown: unknown): void {
  if (thrown !== undecided) throw thrown;
}
