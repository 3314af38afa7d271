import { code, identifier, join, literal, propertyKey } from "../../compiler/emit/code.js";
import { listOf, objectOf } from "../../compiler/emit/layout.js";
import { OutputModule } from "../../compiler/emit/output-module.js";
import type { EmitContext, OutputFile } from "../../compiler/emit/target.js";
import type { TemplateData } from "../../compiler/emit/templates.js";
import type { Enum } from "../../compiler/model/index.js";
import { declarationPath, optionalDoc } from "./declarations.js";
import { displayProperty } from "./messages.js";
import { enumExports, enumsPath } from "./paths.js";

export function enumModules(context: EmitContext): OutputFile[] {
  const module = new OutputModule(context, enumsPath);
  const enums = context.program.enums.map((type) => enumData(type, module));
  if (enums.length === 0) return [];
  return [
    module.render("js/enums", { enums }),
    new OutputModule(context, declarationPath(enumsPath)).render("js/enum-declarations", { enums }),
  ];
}

function enumData({ id, description, members, flags }: Enum, module: OutputModule): TemplateData {
  const names = enumExports(module.context.symbols.stems(id));
  const values = [...new Set(members.map(({ value }) => value))];
  const combined = values.some((value) => typeof value === "string") ? code`string` : code`number`;
  return {
    doc: optionalDoc(description),
    name: identifier(names.type),
    type: flags || values.length === 0 ? combined : join(values.map(literal), " | "),
    optionsName: identifier(names.options),
    options: listOf(
      members.map((member) =>
        objectOf({ value: literal(member.value), label: displayProperty(member, "label", module) }),
      ),
    ),
    members: members.map(({ name, value }) => ({ name: propertyKey(name), value: literal(value) })),
  };
}
