import type { Stems } from "../../compiler/emit/symbols.js";

/** As imports name it. The file itself is TypeScript. */
export function signalFormPath({ file }: Stems): string {
  return `angular-signals/forms/${file}.js`;
}

export function signalFormExports({
  pascal,
  camel,
}: Stems): Readonly<Record<"inputs" | "formSchema" | "empty", string>> {
  return { inputs: `${pascal}Inputs`, formSchema: `${camel}FormSchema`, empty: `empty${pascal}` };
}
