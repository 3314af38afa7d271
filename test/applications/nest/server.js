// Builds an application with the packages of one release of NestJS, and starts it by its own main.ts.
import { fork } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { getCompilerOptionsFromTsConfig, Project } from "ts-morph";
import { root } from "../../../scripts/project.js";
import { projectUsing } from "../../compat/packages.js";
import { filesIn } from "../../parity/files.js";

export const applicationsFolder = join(root, "test/applications/nest");

/**
 * A copy of the application, with a package.json, a lock file and installed packages. Gives its folder and its text.
 * `amend` may change the copy, and gives the files that it has added.
 */
export async function built(name, packages, amend = () => []) {
  const folder = await projectUsing(packages);
  const source = join(applicationsFolder, name);
  cpSync(source, folder, { recursive: true });
  for (const file of ["package.json", "package-lock.json"]) {
    copyFileSync(join(root, "test/compat", packages, file), join(folder, file));
  }
  const files = filesIn(source).filter((file) => file.endsWith(".ts"));
  const { options } = getCompilerOptionsFromTsConfig(join(folder, "tsconfig.json"));
  // The application's own types are all that the emitted code depends on. Reading those of packages takes seconds.
  const quick = { rootDir: folder, types: [], lib: ["lib.es2015.d.ts"], noResolve: true, noCheck: true };
  const project = new Project({ compilerOptions: { ...options, ...quick } });
  for (const file of [...files, ...(await amend(folder))]) project.addSourceFileAtPath(join(folder, file));
  await project.emit();
  // From there, these find the application's own class-validator.
  copyFileSync(join(applicationsFolder, "probe.mjs"), join(folder, "dist/probe.mjs"));
  copyFileSync(join(root, "test/parity/servers/nest/describe.js"), join(folder, "dist/describe.mjs"));
  return { folder, text: files.map((file) => readFileSync(join(folder, file), "utf8")).join("\n\n") };
}

/** Gives the server's `port`, `routes` and `models`, and `stop`. */
export async function started(folder, main) {
  const child = fork(join(folder, "dist", main), {
    execArgv: ["--import", pathToFileURL(join(folder, "dist/probe.mjs")).href],
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  let log = "";
  child.stderr.on("data", (chunk) => {
    log = (log + chunk).slice(-4000);
  });
  const [description] = await Promise.race([once(child, "message"), once(child, "close").then(() => [])]);
  if (!description) throw new Error(`${main} has not started:\n${log}`);
  return { ...description, stop: () => child.kill() };
}
