/** A file-based app is a `.cs` file whose `#:` directives take the place of a project file. */
import { basename, dirname, extname, join } from "node:path";
import { namesIn } from "../../../disk/folders.js";
import type { SourcePosition } from "../../../model/index.js";
import { type ProjectElement, positionAt } from "./msbuild/elements.js";
import type { ProjectSource } from "./msbuild/evaluate.js";
import { escaped } from "./msbuild/text.js";
import { resolveWritten } from "./paths.js";
import type { Reading } from "./xml.js";

interface Directive {
  readonly name: string;
  readonly argument: string;
  readonly source: SourcePosition;
}

/** They stand before the first token, among comments and other directives. */
function directivesIn(file: string, { sources }: Reading): Directive[] {
  const text = sources.read(file) ?? "";
  const trivia = /\s+|\/\/.*|\/\*[\s\S]*?\*\/|#(!|:\S*)(.*)|#.*/y;
  const directives: Directive[] = [];
  for (let found = trivia.exec(text); found; found = trivia.exec(text)) {
    const [, name, argument = ""] = found;
    if (name) directives.push({ name, argument: argument.trim(), source: positionAt(file, text, found.index) });
  }
  return directives;
}

export function isFileBasedApp(file: string, reading: Reading): boolean {
  return /\.cs$/i.test(file) && directivesIn(file, reading).length > 0;
}

/** The project that the SDK makes up for an app. The directives of the files that it includes count too. */
export function projectOfApp(file: string, included: readonly string[], reading: Reading): ProjectSource {
  const directives = [...new Set([file, ...included])].flatMap((each) => directivesIn(each, reading));
  const start = { file, line: 1, column: 1 };
  const own = group("ItemGroup", element("Compile", start, { Include: escaped(file) }));
  const children = [...directives.flatMap((directive) => elementFor(directive, reading) ?? []), own];
  const hasSdk = children.some(({ name }) => name === "Sdk");
  const name = basename(file, extname(file));
  return {
    path: `${file}.csproj`,
    root: { ...element("Project", start, hasSdk ? {} : { Sdk: "Microsoft.NET.Sdk" }), children },
    defaults: {
      AssemblyName: name,
      RootNamespace: name,
      OutputType: "Exe",
      TargetFramework: "net10.0",
      ImplicitUsings: "enable",
      Nullable: "enable",
      EnableDefaultCompileItems: "false",
    },
  };
}

function elementFor({ name, argument, source }: Directive, { diagnostics }: Reading): ProjectElement | undefined {
  const [, key = "", value = ""] = /^([^=@\s]*)\s*[=@\s]?\s*(.*)$/.exec(argument) ?? [];
  const item = (type: string, attributes: Record<string, string>): ProjectElement =>
    group("ItemGroup", element(type, source, attributes));
  const folder = dirname(source.file);
  // A path starts from the file that names it, unless a property begins it.
  const path = argument.startsWith("$(") ? argument : join(folder, argument);
  switch (name) {
    case "!":
      return undefined;
    case ":sdk":
      return element("Sdk", source, { Name: key });
    case ":property":
      return group("PropertyGroup", { ...element(key, source, {}), text: value });
    case ":package":
      return item("PackageReference", { Include: key, Version: value });
    case ":project":
      return item("ProjectReference", { Include: projectIn(resolveWritten(folder, argument)) ?? path });
    case ":include":
      return item(/\.(?:razor|cshtml)$/i.test(path) ? "Content" : "Compile", { Include: path });
    case ":exclude":
      return item("Compile", { Remove: path });
    default:
      diagnostics.report("directive-unknown", source, { directive: `#${name}` });
      return undefined;
  }
}

/** `#:project` may name the folder of a project. */
function projectIn(folder: string): string | undefined {
  const name = namesIn(folder).find((each) => /\.(?:cs|vb|fs)proj$/i.test(each));
  return name && escaped(join(folder, name));
}

function element(name: string, source: SourcePosition, attributes: Record<string, string>): ProjectElement {
  return { name, attributes, children: [], text: "", file: source.file, position: () => source };
}

function group(name: string, child: ProjectElement): ProjectElement {
  return { ...element(name, child.position(), {}), children: [child] };
}
