// Builds small Angular applications ahead of time, without the Angular CLI.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { installed, projectUsing } from "./packages.js";

/** The settings of a fresh Angular CLI project. */
const tsconfig = {
  compilerOptions: {
    strict: true,
    noImplicitOverride: true,
    noPropertyAccessFromIndexSignature: true,
    noImplicitReturns: true,
    noFallthroughCasesInSwitch: true,
    skipLibCheck: true,
    isolatedModules: true,
    experimentalDecorators: true,
    target: "es2022",
    module: "es2022",
    moduleResolution: "bundler",
    lib: ["es2022", "dom"],
    types: [],
    // Generated JavaScript is imported where it lies, so the compiled files go beside their sources.
    rootDir: ".",
  },
  angularCompilerOptions: { strictTemplates: true, strictInjectionParameters: true, strictInputAccessModifiers: true },
};

/**
 * An application for Angular 17 or 22 in a fresh `folder`, which starts with these files. Generate or copy more into
 * it, then `compile()`, and on 22 `bundle("main.js")`.
 */
export async function angularApplication(version, files) {
  const packages = `angular-${version}`;
  const folder = await projectUsing(packages, { "tsconfig.json": JSON.stringify(tsconfig), ...files });
  const node = version >= 22 ? commandOf(folder, "node", "node") : process.execPath;
  const run = (...args) => promisify(execFile)(node, args, { cwd: folder, maxBuffer: Infinity });
  return {
    folder,
    /** Compiles every `.ts` file to a `.js` beside it. Throws with the compiler's messages, warnings included. */
    async compile() {
      const { stderr } = await run(commandOf(folder, "@angular/compiler-cli", "ngc"), "-p", "tsconfig.json");
      if (stderr !== "") throw new Error(stderr);
    },
    /** Gives the text of one script for a compiled entry. It needs no compiler in the browser, and so no `eval`. */
    async bundle(entry) {
      return (await run(join(await installed(packages), "bundle.js"), entry)).stdout;
    },
  };
}

function commandOf(project, name, command) {
  const folder = join(project, "node_modules", name);
  return join(folder, JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).bin[command]);
}
