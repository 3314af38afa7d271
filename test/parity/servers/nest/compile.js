import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { CaseError } from "../../case-error.js";
import { cached, hashOf } from "../../files.js";

const here = fileURLToPath(new URL(".", import.meta.url));

/** The options that change the emitted code. A case's tsconfig.json goes over it. */
const defaults = { target: "es2023", strict: false, strictNullChecks: true, esModuleInterop: true };

const forced = {
  module: "commonjs",
  moduleResolution: "bundler",
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  noEmit: false,
  declaration: false,
  composite: false,
  types: [],
  // The case's own types are all that the emitted code depends on. Reading those of packages takes seconds.
  lib: ["es2015"],
  noResolve: true,
  noCheck: true,
};

/** Compiles a case as one program, since `design:type` depends on imported types. Gives the modules' paths. */
export async function compileCase({ folder, sources, hash }) {
  const files = sources.filter((file) => /(?<!\.d)\.ts$/.test(file));
  const built = await cached(`nest-${hashOf(here, ["compile.js"], hash)}`, async (out) => {
    const morph = await import("ts-morph");
    emit(morph.ts, createProgram(morph, folder, files, sources.includes("tsconfig.json")), folder, out);
  });
  return files.map((file) => join(built, file.replace(/\.ts$/, ".js")));
}

function createProgram({ ts, Project, getCompilerOptionsFromTsConfig }, folder, files, hasConfig) {
  const parse = (options) => ts.convertCompilerOptionsFromJson(options, folder).options;
  const own = hasConfig ? getCompilerOptionsFromTsConfig(join(folder, "tsconfig.json")).options : {};
  const project = new Project({ compilerOptions: { ...parse(defaults), ...own, ...parse(forced) } });
  for (const file of files) project.addSourceFileAtPath(join(folder, file));
  return project.getProgram().compilerObject;
}

function emit(ts, program, folder, out) {
  const [fault] = program.getSyntacticDiagnostics();
  if (fault) throw new CaseError(`${fault.file.fileName}: ${ts.flattenDiagnosticMessageText(fault.messageText, "\n")}`);
  const outputOf = (source) => join(out, relative(folder, source).replace(/\.ts$/, ".js"));

  /** TypeScript leaves path aliases as they are written, which Node cannot follow. */
  function resolveAlias(specifier, importer) {
    const found = ts.resolveModuleName(specifier, importer, program.getCompilerOptions(), ts.sys).resolvedModule;
    if (found?.extension !== ".ts") return specifier;
    const path = relative(dirname(outputOf(importer)), outputOf(found.resolvedFileName));
    return `./${path.replaceAll(sep, posix.sep)}`;
  }

  writeFileSync(join(out, "package.json"), JSON.stringify({ type: "commonjs" }));
  program.emit(undefined, (name, code, _byteOrderMark, _onError, [{ fileName }]) => {
    if (!name.endsWith(".js")) return;
    const linked = code.replace(/require\("(.*?)"\)/g, (_, path) => `require("${resolveAlias(path, fileName)}")`);
    mkdirSync(dirname(outputOf(fileName)), { recursive: true });
    writeFileSync(outputOf(fileName), linked);
  });
}
