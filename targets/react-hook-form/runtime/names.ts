/** react-hook-form rejects the names of a prototype, and takes dots, brackets and quotes for the marks of a path. */
export function canBeRegistered(key: string): boolean {
  return !/^(?:|__proto__|constructor|prototype)$|[.[\]'"]/.test(key);
}
