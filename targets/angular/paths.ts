import type { Stems } from "../../compiler/emit/symbols.js";

/** As imports name it. The file itself is TypeScript. */
export function formPath({ file }: Stems): string {
  return `angular/forms/${file}.js`;
}

export function formExports({
  pascal,
  camel,
}: Stems): Readonly<Record<"controls" | "form" | "create" | "validators", string>> {
  return {
    controls: `${pascal}Controls`,
    form: `${pascal}Form`,
    create: `create${pascal}Form`,
    validators: `${camel}Validators`,
  };
}
