/** The C# in the `@code` and `@functions` blocks of a Razor file, as a file of its own with the same lines and columns. */
import { existsSync } from "node:fs";
import { basename, dirname, extname, join, relative, sep } from "node:path";
import { foldersFrom } from "../../../disk/folders.js";
import { outline } from "../text/outline.js";
import { preprocess } from "../text/preprocess.js";
import { type Span, skipBrackets } from "../text/scan.js";
import { positionAt } from "./msbuild/elements.js";
import type { Reading } from "./xml.js";

export const razorName = /\.(?:razor|cshtml)$/i;

/** The part of a project that gives a Razor file's class its name. */
export interface RazorProject {
  readonly folder: string;
  readonly rootNamespace: string;
  readonly symbols: ReadonlySet<string>;
}

const blockStart = /(?<![\w@])@(?:code|functions)\s*\{/g;
/** A block with neither a type nor an attribute has no rules, and nothing that a model needs. */
const declaresAny = /\b(?:class|record|struct|enum)\s|(?:^|[;{}])\s*\[/;
const markup = /@[<:]|<\/|\/>/;

const implicitUsings = {
  component: ["Microsoft.AspNetCore.Components"],
  view: ["Microsoft.AspNetCore.Mvc", "Microsoft.AspNetCore.Mvc.Rendering", "Microsoft.AspNetCore.Mvc.ViewFeatures"],
};

/** Undefined if the file has no code that bears on a model. */
export function codeOfRazorFile(path: string, project: RazorProject, reading: Reading): string | undefined {
  const text = withoutComments(reading.sources.read(path) ?? "");
  const spans: Span[] = [];
  const starts = new RegExp(blockStart);
  for (let found = starts.exec(text); found; found = starts.exec(text)) {
    const brace = starts.lastIndex - 1;
    // An apostrophe within a word of markup begins no character literal.
    const { skeleton } = preprocess(text.slice(brace).replace(/(?<=\p{L})'(?=\p{L})/gu, "_"), project.symbols);
    const length = skipBrackets(skeleton, 0, "{");
    const block = skeleton.slice(1, length - 1);
    starts.lastIndex = brace + length;
    if (!declaresAny.test(block)) continue;
    const kept = skeleton[length - 1] === "}" ? declarationsIn(block) : undefined;
    if (!kept) reading.diagnostics.report("razor-unread", positionAt(path, text, found.index));
    for (const { start, end } of kept ?? []) spans.push({ start: brace + 1 + start, end: brace + 1 + end });
  }
  if (spans.length === 0) return undefined;

  let body = "";
  for (const { start, end } of spans) body += blanked(text.slice(body.length, start)) + text.slice(start, end);
  return `${headerOf(path, text, project, reading)} ${body}\n} }`;
}

/** Markup in a member is no C#. Around it, only what can belong to a model is kept. */
function declarationsIn(block: string): Span[] | undefined {
  if (!markup.test(block)) return [{ start: 0, end: block.length }];
  const { types, members } = outline(block);
  const hasMarkup = ({ start, end }: Span): boolean => markup.test(block.slice(start, end));
  const hidesType = ({ start, end }: Span): boolean =>
    /\b(?:class|record|struct)\s+\w+\s*[({:]/.test(block.slice(start, end));
  if (types.some(hasMarkup) || members.some(hidesType)) return undefined;
  const values = members.filter(({ start, head, code }) => head > start || /\bconst\s/.test(block.slice(head, code)));
  return [...types, ...values.filter((member) => !hasMarkup(member))].sort((a, b) => a.start - b.start);
}

function blanked(text: string): string {
  return text.replace(/[^\r\n]/g, " ");
}

function withoutComments(text: string): string {
  return text.replace(/@\*[\s\S]*?\*@/g, blanked);
}

function directivesIn(text: string, name: string): string[] {
  const lines = text.matchAll(new RegExp(String.raw`^[ \t]*@${name}[ \t]+([^\r\n(){};]+);?[ \t]*$`, "gm"));
  return Array.from(lines, ([, argument = ""]) => argument.trim());
}

/** On one line, which it shares with the file's first. */
function headerOf(path: string, text: string, project: RazorProject, { sources }: Reading): string {
  const isComponent = /\.razor$/i.test(path);
  const folders = foldersFrom(dirname(path));
  const imports = folders
    .slice(0, folders.indexOf(project.folder) + 1)
    .map((folder) => join(folder, isComponent ? "_Imports.razor" : "_ViewImports.cshtml"))
    .filter(existsSync)
    .map((file) => ({ folder: dirname(file), text: withoutComments(sources.read(file) ?? "") }));
  const texts = [{ folder: dirname(path), text }, ...imports];

  const usings = new Set([
    ...["System", "System.Collections.Generic", "System.Linq", "System.Threading.Tasks"],
    ...implicitUsings[isComponent ? "component" : "view"],
    ...texts.flatMap((each) => directivesIn(each.text, "using")),
  ]);
  const namespaceFrom = (root: string, folder: string): string =>
    [root, ...namesBetween(folder, dirname(path))].join(".");
  const [declared] = texts.flatMap(({ folder, text }) =>
    directivesIn(text, "namespace").map((root) => namespaceFrom(root, folder)),
  );
  const usual = isComponent
    ? namespaceFrom(project.rootNamespace.split(".").map(asName).join("."), project.folder)
    : "AspNetCoreGeneratedDocument";
  const stem = asName(basename(path, extname(path)));
  const name = isComponent ? stem : [...namesBetween(project.folder, dirname(path)), stem].join("_");
  const parameters = directivesIn(text, "typeparam").map((parameter) => parameter.replace(/\s.*/, ""));

  return [
    `namespace ${declared ?? usual} {`,
    ...[...usings].map((target) => `using ${target};`),
    `public partial class ${name}${parameters.length > 0 ? `<${parameters.join(", ")}>` : ""} {`,
  ].join(" ");
}

function namesBetween(from: string, to: string): string[] {
  return relative(from, to)
    .split(sep)
    .filter((name) => name !== "" && name !== "..")
    .map(asName);
}

function asName(text: string): string {
  return text.replace(/[^\p{ID_Continue}]|^(?=\d)/gu, "_");
}
