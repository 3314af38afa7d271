/** Where the `js` target puts things and what it calls them. The other targets import by these. */
import type { Code } from "../../compiler/emit/code.js";
import type { OutputModule } from "../../compiler/emit/output-module.js";
import type { Stems } from "../../compiler/emit/symbols.js";

export const enumsPath = "js/enums.js";

export function modelPath({ file }: Stems): string {
  return `js/models/${file}.js`;
}

export type ModelExport = "type" | "validator" | "schema" | "binder" | "checker";

export function modelExports({ pascal, camel }: Stems): Readonly<Record<ModelExport, string>> {
  return {
    type: pascal,
    validator: `validate${pascal}`,
    schema: `${camel}Schema`,
    binder: `read${pascal}`,
    checker: `check${pascal}`,
  };
}

export function enumExports({ pascal, camel }: Stems): Readonly<Record<"type" | "options", string>> {
  return { type: pascal, options: `${camel}Options` };
}

export function importOfModel(module: OutputModule, id: string, what: ModelExport): Code {
  const stems = module.context.symbols.stems(id);
  return module.import(modelPath(stems), modelExports(stems)[what], what === "type" ? "type" : "value");
}

export function importOfEnum(module: OutputModule, id: string, what: "type" | "options"): Code {
  const name = enumExports(module.context.symbols.stems(id))[what];
  return module.import(enumsPath, name, what === "type" ? "type" : "value");
}
