/** Finds where `I18nModule` is set up, and what its options say. */
import { dirname, join, resolve } from "node:path";
import { ts } from "ts-morph";
import { namesIn } from "../../../disk/folders.js";
import type { SourcePosition } from "../../../model/index.js";
import type { ProjectEvaluator } from "../evaluate/evaluator.js";
import { External, isExport, type Scope } from "../evaluate/values.js";
import { codeIn, nameOf, positionOf, unwrapped } from "../project/syntax.js";
import { packageAround } from "../server/files.js";
import { scopeAround } from "../server/startup.js";

export interface I18nSetup {
  readonly source: SourcePosition;
  /** Undefined if it is not known, or if its files are read or filled in by other code than the package's own. */
  readonly folder: string | undefined;
  readonly fallbackLanguage: string | undefined;
  readonly includesSubfolders: boolean;
}

export function setupsIn(file: string, evaluator: ProjectEvaluator): I18nSetup[] {
  const { project } = evaluator;
  if (!project.sources.read(file)?.includes("I18nModule")) return [];
  const { source } = project.module(file);
  const module = evaluator.scopeOf(source);
  const isSetup = ({ expression }: ts.CallExpression): boolean =>
    /\.forRoot(?:Async)?$/.test(expression.getText()) &&
    isExport(module.evaluate(expression), "nestjs-i18n", "I18nModule.forRoot", "I18nModule.forRootAsync");
  return codeIn(source)
    .filter(ts.isCallExpression)
    .filter(isSetup)
    .map((call) => {
      // The options are most often returned by a factory that needs services, so each is evaluated by itself.
      const properties = codeIn(call).filter(ts.isPropertyAssignment);
      const written = (name: string): ts.Expression | undefined =>
        properties.find((property) => nameOf(property) === name)?.initializer;
      const option = (name: string): unknown => {
        const node = written(name);
        return node && scopeAround(node, module).evaluate(node);
      };
      const loader = written("loader");
      const isPlain =
        !written("formatter") && (!loader || isExport(module.evaluate(loader), "nestjs-i18n", "I18nJsonLoader"));
      const fallbackLanguage = option("fallbackLanguage");
      return {
        source: positionOf(call.expression),
        folder: isPlain ? folderOf(written("path"), file, module) : undefined,
        fallbackLanguage: typeof fallbackLanguage === "string" ? fallbackLanguage : undefined,
        includesSubfolders: option("includeSubfolders") === true,
      };
    });
}

/** The path is that of the built server, whose folders may lie otherwise. The build copies them from the usual place. */
function folderOf(path: ts.Expression | undefined, file: string, module: Scope): string | undefined {
  const { sources } = module.evaluator.project;
  const root = packageAround(dirname(file), sources) ?? dirname(file);
  const written = path && pathIn(path, { file, root }, scopeAround(path, module));
  const candidates = [...(written === undefined ? [] : [resolve(root, written)]), join(root, "src/i18n")];
  return candidates.find((folder) => sources.observe(`names in ${folder}`, () => namesIn(folder)).length > 0);
}

function pathIn(expression: ts.Expression, place: { file: string; root: string }, scope: Scope): string | undefined {
  const node = unwrapped(expression);
  const text = node.getText();
  if (text === "__dirname" || text === "import.meta.dirname") return dirname(place.file);
  if (text === "process.cwd()") return place.root;
  const callee = ts.isCallExpression(node) ? scope.evaluate(node.expression) : undefined;
  if (ts.isCallExpression(node) && callee instanceof External && /^(?:node:)?path$/.test(callee.specifier)) {
    const parts = node.arguments.map((argument) => pathIn(argument, place, scope));
    if (!parts.every((part) => part !== undefined)) return undefined;
    const name = callee.path.at(-1);
    if (name === "join") return join(...parts);
    return name === "resolve" ? resolve(place.root, ...parts) : undefined;
  }
  const value = scope.evaluate(node);
  return typeof value === "string" ? value : undefined;
}
