/** Far above what real projects bring, and far below what would exhaust the stack or the heap. */
export const limits = {
  /** Namespaces, types and interpolated strings within each other. */
  nesting: 64,
  /** Levels of a syntax tree, and steps from a constant through those that it names. */
  depth: 1000,
  /** Base classes above a type. */
  inheritance: 100,
  /** UTF-16 units of a string constant. */
  stringLength: 1_000_000,
} as const;
