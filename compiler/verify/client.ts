/** Generates the validators from the source as it is now, and loads them. Nothing is written into the project. */
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { ConfigOptions } from "../config/load.js";
import { type Diagnostic, Diagnostics, isError } from "../diagnostics/index.js";
import { Symbols } from "../emit/symbols.js";
import type { Model, Program } from "../model/index.js";
import { defaultOut, type EmitResult, emit } from "../pipeline/emit.js";
import { type ReadOptions, read } from "../pipeline/read.js";
import type { PathError } from "./answer.js";

export type ClientOptions = ConfigOptions & ReadOptions;

export interface ClientError extends PathError {
  readonly rule: string;
}

export interface Client {
  readonly program: Program;
  readonly symbols: Symbols;
  readonly diagnostics: readonly Diagnostic[];
  validate(model: Model, body: unknown): readonly ClientError[];
}

type Validators = Readonly<Record<string, (body: unknown) => { readonly errors: readonly ClientError[] }>>;

/** There is no client if the diagnostics hold an error. */
export async function loadClient(
  options: ClientOptions,
): Promise<{ client?: Client; diagnostics: readonly Diagnostic[] }> {
  const result = await read(withServerTexts(options));
  if (result.diagnostics.some(isError)) return { diagnostics: result.diagnostics };
  const { program } = result;
  const output = await emit(result, { cwd: options.cwd, targets: ["js"], format: "esm" });
  const problems = new Diagnostics();
  const validators = await load(output, foldersWithPackages(options, program), problems);
  const diagnostics = [...result.diagnostics, ...output.diagnostics, ...problems.all];
  if (!validators || diagnostics.some(isError)) return { diagnostics };

  const symbols = new Symbols(program);
  function validate(model: Model, body: unknown): readonly ClientError[] {
    const validator = validators?.[`validate${symbols.stems(model.id).pascal}`];
    if (!validator) throw new Error(`The output has no validator for ${model.name}.`);
    return validator(JSON.parse(JSON.stringify(body))).errors;
  }
  return { client: { program, symbols, diagnostics, validate }, diagnostics };
}

/**
 * The config's own texts and functions differ from the server's on purpose, so they are left out. So is `dryRun`,
 * which may name endpoints that `--model` has not selected.
 */
function withServerTexts(options: ClientOptions): ClientOptions {
  const rules = Object.entries(options.rules ?? {}).filter(([, override]) => typeof override === "string");
  return { ...options, rules: Object.fromEntries(rules), languages: undefined, messages: undefined, dryRun: undefined };
}

async function load(
  output: EmitResult,
  folders: readonly string[],
  problems: Diagnostics,
): Promise<Validators | undefined> {
  const scratch = mkdtempSync(join(tmpdir(), "rulecast-verify-"));
  try {
    for (const { path, text } of output.files) {
      mkdirSync(dirname(join(scratch, path)), { recursive: true });
      writeFileSync(join(scratch, path), text);
    }
    for (const name of output.packages) {
      const installed = findPackage(name, folders);
      const link = join(scratch, "node_modules", name);
      mkdirSync(dirname(link), { recursive: true });
      if (installed) symlinkSync(installed, link, "junction");
      else problems.report("verify-package-missing", undefined, { name });
    }
    if (problems.hasErrors) return undefined;
    return await import(pathToFileURL(join(scratch, "js", "index.js")).href);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The client's own packages come first. A NestJS server has the same ones, through class-validator. */
function foldersWithPackages({ cwd = "", outputs, out }: ClientOptions, { models }: Program): string[] {
  const clients = (outputs ?? [{}]).map((output) => resolve(cwd, output.out ?? out ?? defaultOut));
  const servers = [...new Set(models.map(({ source }) => dirname(source.file)))];
  const classValidator = findPackage("class-validator", servers);
  return [...clients, ...(classValidator ? [classValidator] : []), ...servers];
}

function findPackage(name: string, folders: readonly string[]): string | undefined {
  for (const start of folders) {
    for (let folder = start; ; folder = dirname(folder)) {
      const candidate = join(folder, "node_modules", name);
      if (existsSync(candidate)) return realpathSync(candidate);
      if (folder === dirname(folder)) break;
    }
  }
  return undefined;
}
