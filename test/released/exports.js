import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { ts } from "ts-morph";

/** The names that each module of an output offers, types included. How the runtime is split may change. */
export function exportsIn(folder, output) {
  const paths = Object.keys(output).filter((path) => /\.[jt]s$/.test(path) && !path.includes("/runtime/"));
  const options = { allowJs: true, noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler };
  // Only the output's own files are opened: the frameworks that it imports add nothing to its names.
  const own = Object.keys(output).filter((path) => /\.[jt]s$/.test(path));
  const files = own.map((path) => join(folder, path));
  const program = ts.createProgram(files, { ...options, module: ts.ModuleKind.ESNext, noResolve: true });
  const checker = program.getTypeChecker();

  function namesIn(path) {
    const file = join(folder, path);
    if (/^out\/script\/.*\.js$/.test(path)) return globalsOf(output[path]);
    if (/^out\/cjs\/.*\.js$/.test(path)) return Object.keys(createRequire(file)(file));
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    return module ? checker.getExportsOfModule(module).map(({ name }) => name) : [];
  }
  return Object.fromEntries(paths.map((path) => [path, namesIn(path).sort().join(" ")]));
}

function globalsOf(script) {
  const page = {};
  runInNewContext(script, page);
  return Object.entries(page).flatMap(([name, value]) => Object.keys(value).map((key) => `${name}.${key}`));
}
