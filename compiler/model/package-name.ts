/** `validator/lib/isEmail.js` is in the package `validator`. */
export function packageName(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}
