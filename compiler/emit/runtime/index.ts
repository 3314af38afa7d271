/** Prints the runtime's modules, with those of their declarations that the output uses. */
import type { Format } from "../formats/index.js";
import { OutputModule } from "../output-module.js";
import type { EmitContext, OutputFile } from "../target.js";
import type { RuntimeFile } from "./library.js";
import type { Declaration, Section } from "./packed.js";
import { PageState, pageStateOf } from "./page-state.js";
import { type Demand, type Need, needsOf, type UsedPart, usedParts } from "./shake.js";

export function runtimeFiles(generated: readonly OutputFile[], format: Format, context: EmitContext): OutputFile[] {
  const { memory, phrases, runtime } = context;
  const demands = distinctDemands(generated);
  return memory.recall("runtime files", [demands, format, phrases.runtimeWordings], () =>
    Array.from(usedParts(demands, runtime), ([file, part]) => printFile(file, part, format, context)),
  );
}

/** Thousands of files ask for the same few names, and `--watch` comes through here after every edit. */
function distinctDemands(files: readonly OutputFile[]): Demand[] {
  const modules = new Map<string, Record<Need, Set<string>>>();
  for (const { path, runtimeImports = [] } of files) {
    const needs = needsOf(path);
    for (const { module, name, isType } of runtimeImports) {
      const names = modules.get(module) ?? { code: new Set<string>(), types: new Set<string>() };
      modules.set(module, names);
      if (isType) names.types.add(name);
      else for (const need of needs) names[need].add(name);
    }
  }
  return [...modules].flatMap(([module, { code, types }]) => [
    ...Array.from(code, (name): Demand => ({ module, name, of: "code" })),
    ...Array.from(types, (name): Demand => ({ module, name, of: "types" })),
  ]);
}

function printFile(file: RuntimeFile, part: UsedPart, format: Format, context: EmitContext): OutputFile {
  const { phrases, runtime } = context;
  const module = new OutputModule(context, file.path);
  const pageState = format === "script" && file.path.endsWith(".js") ? new PageState(runtime, phrases) : undefined;

  function printDeclaration(declaration: Declaration): string {
    importUses(declaration, module);
    const reworded = phrases.reworded(declaration.text);
    const text = pageState?.shared(reworded, declaration, file) ?? reworded;
    const statement = part.exported.has(declaration.name) ? `export ${text}` : text;
    return declaration.comment === "" ? statement : `${declaration.comment}\n${statement}`;
  }

  const paragraphs = pageState ? [pageStateOf(file, runtime.version)] : [];
  for (const section of file.sections) {
    const used = section.declarations.filter(({ name }) => part.declared.has(name));
    if (used.length > 0) paragraphs.push(headingOf(section), ...used.map(printDeclaration));
  }
  // Without this, a `.d.ts` exports all that it declares.
  if (file.path.endsWith(".d.ts")) paragraphs.push("export {};");
  return module.withText(paragraphs.join("\n\n"));
}

/** The build has made sure that no two things in one file have the same name, so each import keeps its own. */
function importUses({ uses }: Declaration, module: OutputModule): void {
  for (const use of uses) {
    if (typeof use === "string") continue;
    const kind = use.isType ? "type" : "value";
    if ("module" in use) module.import(use.module, use.name, kind);
    else module.package(use.package, use.isDefault ? "default" : use.name, use.name, kind);
  }
}

function headingOf({ title, summary }: Section): string {
  const heading = `// ---- ${title} `.padEnd(80, "-");
  return summary === "" ? heading : `${heading}\n${summary}`;
}
