// Packs each target's runtime as the modules that users get. compiler/emit/runtime/packed.ts describes the result.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { globSync } from "tinyglobby";
import { targets } from "../dist/targets/index.js";
import { root } from "./project.js";
import { declarationReader } from "./runtime-declarations.js";

const validationModule = "js/runtime/validation.js";
const formsModule = "js/runtime/forms.js";
/** It only passes names on, so it has no part in the merged module. */
const facade = "js/runtime/forms/index";

/** A source is named by its path below `targets/`, without extension. */
const targetOf = (source) => source.split("/")[0];
const sourceText = (source) => readFileSync(join(root, "targets", `${source}.ts`), "utf8");
const resolve = (source, specifier) => posix.join(posix.dirname(source), specifier).replace(/\.js$/, "");

function moduleOf(source) {
  if (targetOf(source) !== "js") return `${targetOf(source)}/runtime/forms.js`;
  return /^js\/runtime\/(forms\/|languages\/switching$)/.test(source) ? formsModule : validationModule;
}

/** A TypeScript runtime reaches the user as source, to be compiled with the application. */
function extensionsOf(source) {
  return targets[targetOf(source)].language === "typescript" ? [".ts"] : [".js", ".d.ts"];
}

function fileOf(source, extension) {
  return join(root, extension === ".ts" ? "targets" : "dist/targets", source + extension);
}

export function packRuntimes(folder) {
  const paths = globSync("*/runtime/**/*.ts", { cwd: join(root, "targets") }).sort();
  const sources = inLoadingOrder(paths.map((path) => path.replace(/\.ts$/, ""))).filter((source) => source !== facade);
  const read = declarationReader(sources.flatMap((source) => extensionsOf(source).map((end) => fileOf(source, end))));
  const version = createHash("sha256").update(sources.map(sourceText).join("")).digest("hex").slice(0, 12);

  mkdirSync(folder, { recursive: true });
  for (const target of new Set(sources.map(targetOf))) {
    const own = sources.filter((source) => targetOf(source) === target);
    const files = [];
    for (const module of new Set(own.map(moduleOf))) {
      const merged = own.filter((source) => moduleOf(source) === module);
      for (const extension of extensionsOf(module)) files.push(packFile(module, extension, merged, read));
    }
    writeFileSync(join(folder, `${target}.json`), JSON.stringify({ version, files }));
  }
}

/** Each after those that it imports, so that a constant or a base class is declared before it is used. */
function inLoadingOrder(sources) {
  const seen = new Set();
  const ordered = [];
  function visit(source) {
    if (seen.has(source)) return;
    seen.add(source);
    for (const [, specifier] of sourceText(source).matchAll(/^import (?!type )[^;]* from "(\.[^"]+)";$/gm)) {
      visit(resolve(source, specifier));
    }
    ordered.push(source);
  }
  for (const source of sources) visit(source);
  return ordered;
}

function packFile(module, extension, sources, read) {
  const path = module.replace(/\.js$/, extension);
  const origins = new Map();
  /** The sources share one scope, in which a name can mean only one thing. */
  function claim(name, origin) {
    const other = origins.get(name) ?? origin;
    if (other !== origin) throw new Error(`In ${path}, ${name} comes from both ${other} and ${origin}. Rename one.`);
    origins.set(name, origin);
  }

  const sections = sources.map((source) => {
    const summary = summaryOf(source);
    const declarations = read(fileOf(source, extension)).map(({ name, comment, text, isExported, uses }) => {
      claim(name, source);
      for (const use of uses) claim(use.name, originOf(use, source));
      return {
        name,
        comment: comment.startsWith(summary) ? comment.slice(summary.length).trim() : comment,
        text: extension === ".ts" ? text : indentedByTwo(text),
        isExported,
        uses: uses.filter((use) => !use.isGlobal).map((use) => packUse(use, source)),
      };
    });
    return { title: source.replace(/^.*?\/runtime\//, ""), summary, declarations };
  });
  return { module, path, sections };
}

/** The comment about a file as a whole, which stands above its imports or before a blank line. */
function summaryOf(source) {
  return (
    /^(?:\/\*\*(?:(?!\*\/)[\s\S])*\*\/|(?:\/\/.*\n)*\/\/.*)(?=\n(?:\n|import ))/.exec(sourceText(source))?.[0] ?? ""
  );
}

function originOf({ name, isGlobal, specifier }, source) {
  if (isGlobal) return "the global scope";
  if (specifier === undefined) return source;
  if (!specifier.startsWith(".")) return specifier;
  const imported = resolve(source, specifier);
  return imported === facade ? originBehindFacade(name) : imported;
}

function originBehindFacade(name) {
  for (const [, names, specifier] of sourceText(facade).matchAll(/^export (?:type )?\{([^}]*)\} from "(.+)";$/gm)) {
    if (names.split(/[\s,]+/).includes(name)) return resolve(facade, specifier);
  }
  throw new Error(`${facade} does not export ${name}.`);
}

function packUse(use, source) {
  const { name, specifier, isDefault, isType } = use;
  if (specifier?.startsWith(".") === false) return { name, package: specifier, isDefault, isType };
  const module = moduleOf(originOf(use, source));
  if (module === moduleOf(source)) return name;
  if (moduleOf(source) === validationModule) throw new Error(`${source} must not import ${name}, which is for forms.`);
  return { name, module, isType };
}

/** tsc indents by four; people read the runtime beside the generated code. */
function indentedByTwo(code) {
  return code.replace(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2));
}
