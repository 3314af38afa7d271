/** As much of MSBuild's evaluation as decides what the compiler is given. No target runs. */
import { existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { limits } from "../../limits.js";
import { newestOf } from "../frameworks.js";
import { fileAbove, resolveWritten } from "../paths.js";
import type { Reading } from "../xml.js";
import { both, either, not, type Truth, truthOf } from "./conditions.js";
import { type ProjectElement, readProjectFile } from "./elements.js";
import { Evaluation } from "./evaluation.js";
import { type ItemStep, Items } from "./items.js";
import { Properties } from "./properties.js";
import { defaultItems, setInferred, setReserved, setSdkDefaults, setSdkMarks, toolsFolder } from "./sdk.js";
import { splitList } from "./text.js";
import { coversDisk, filesMatching, hasWildcard } from "./wildcards.js";

/** A project file, or what stands in for one. */
export interface ProjectSource {
  readonly path: string;
  readonly root: ProjectElement | undefined;
  /** Set before anything is imported. */
  readonly defaults?: Readonly<Record<string, string>>;
  /** Set where no `Directory.Build.props` and its kin apply. */
  readonly standsAlone?: true;
}

export function evaluateProject(source: ProjectSource, reading: Reading): Evaluation {
  const evaluation = new Evaluator(source, undefined, reading).run();
  if (evaluation.knownProperty("TargetFramework")) return evaluation;
  const framework = newestOf(splitList(evaluation.property("TargetFrameworks")));
  return framework ? new Evaluator(source, framework, reading).run() : evaluation;
}

/** What packages and the tools add to a build: in the old format, `packages` holds the restored ones. */
const notTheUsers = /\$\(Pkg\w+\)|(?:^|[\\/)])(?:packages|\.nuget|\.paket)[\\/]/i;

class Evaluator {
  readonly #source: ProjectSource;
  readonly #folder: string;
  readonly #reading: Reading;
  readonly #properties: Properties;
  readonly #sdks: readonly string[];
  readonly #imported = new Set<string>();
  readonly #steps: ItemStep[] = [];
  #hasBegun = false;
  #hasEnded = false;

  constructor(source: ProjectSource, framework: string | undefined, reading: Reading) {
    this.#source = source;
    this.#folder = dirname(source.path);
    this.#reading = reading;
    this.#sdks = sdksOf(source.root);
    this.#properties = new Properties(this.#folder);
    const { configuration } = reading.settings.dotnet ?? {};
    if (configuration) this.#properties.setGlobal("Configuration", configuration);
    if (framework) this.#properties.setGlobal("TargetFramework", framework);
    setReserved(this.#properties, source.path);
    // The default is that of `dotnet build` and `dotnet run`.
    this.#properties.setDefaults({ Configuration: "Debug", ...source.defaults });
  }

  run(): Evaluation {
    const { path, root } = this.#source;
    this.#imported.add(path);
    if (!root?.children.some((element) => sdkPartOf(element) === "props")) this.#begin();
    if (root) this.#visit(root, true, 0);
    this.#end();
    const items = new Items(this.#steps, this.#properties, this.#folder);
    return new Evaluation(this.#folder, this.#sdks, this.#properties, items, this.#reading.diagnostics);
  }

  /** What `Sdk.props` does. */
  #begin(): void {
    if (this.#hasBegun) return;
    this.#hasBegun = true;
    const [sdk] = this.#sdks;
    if (sdk) setSdkMarks(this.#properties, sdk);
    this.#importFromAbove("Directory.Build.props", "DirectoryBuildProps");
    this.#importFromAbove("Directory.Packages.props", "DirectoryPackagesProps");
    if (!sdk) return;
    setSdkDefaults(this.#properties, sdk);
    const identitiesOf = (type: string): readonly string[] =>
      defaultItems(type, sdk, this.#properties, this.#source.path);
    this.#steps.push({ kind: "defaults", identitiesOf });
  }

  /** What `Sdk.targets` does. */
  #end(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    setInferred(this.#properties, this.#source.path);
    this.#importFromAbove("Directory.Build.targets", "DirectoryBuildTargets");
  }

  #importFromAbove(name: string, setting: string): void {
    if (this.#source.standsAlone || /^false$/i.test(this.#properties.get(`Import${setting}`).text)) return;
    const [given] = splitList(this.#properties.get(`${setting}Path`).text);
    const file = given ? resolveWritten(this.#folder, given) : fileAbove(this.#folder, name);
    if (file !== undefined && isFile(file)) this.#import(file, true, 0);
  }

  #import(file: string, truth: Truth, nesting: number): void {
    const key = truth === true ? file : `perhaps ${file}`;
    if (this.#imported.has(file) || this.#imported.has(key)) return;
    this.#imported.add(key);
    const root = readProjectFile(file, this.#reading);
    if (root) this.#visit(root, truth, nesting);
  }

  /** What stands under a condition that cannot be evaluated takes no effect, but marks all that it would change. */
  #visit(parent: ProjectElement, outer: Truth, nesting: number): void {
    if (nesting > limits.nesting) return;
    for (const element of parent.children) {
      if (element.name === "ItemGroup") {
        for (const item of element.children)
          this.#steps.push({ kind: "element", element: item, group: element, truth: outer });
        continue;
      }
      const truth = both(outer, this.#holds(element, dirname(element.file)));
      if (truth === false) continue;
      if (element.name === "PropertyGroup") this.#setProperties(element, truth);
      else if (element.name === "Import") this.#follow(element, truth, nesting);
      else if (element.name === "ImportGroup") this.#visit(element, truth, nesting + 1);
      else if (element.name === "Choose") this.#choose(element, truth, nesting);
    }
  }

  #choose(choice: ProjectElement, outer: Truth, nesting: number): void {
    let isTaken: Truth = false;
    for (const branch of choice.children) {
      const holds = this.#holds(branch, this.#folder);
      const truth = both(outer, both(not(isTaken), holds));
      if (truth !== false) this.#visit(branch, truth, nesting + 1);
      isTaken = either(isTaken, holds);
    }
  }

  #follow(element: ProjectElement, truth: Truth, nesting: number): void {
    const part = sdkPartOf(element);
    if (part === "props") this.#begin();
    else if (part === "targets") this.#end();
    const written = element.attributes["Project"] ?? "";
    const { text, unevaluated } = this.#properties.expand(written, element);
    if (element.attributes["Sdk"] !== undefined || text.includes(toolsFolder)) return;

    const folder = dirname(element.file);
    const patterns = splitList(text);
    const isUnknown = unevaluated !== undefined || patterns.some((pattern) => coversDisk(pattern, folder));
    const files = (isUnknown ? [] : patterns).flatMap((pattern) =>
      hasWildcard(pattern) ? filesMatching(pattern, folder) : resolveWritten(folder, pattern),
    );
    for (const file of files.filter(isFile)) this.#import(file, truth, nesting + 1);
    if (notTheUsers.test(written)) return;

    const { diagnostics } = this.#reading;
    if (isUnknown) diagnostics.report("import-unevaluated", element.position(), { text: unevaluated?.text ?? written });
    else if (truth === true && (patterns.length === 0 || !files.every(isFile))) {
      diagnostics.report("import-missing", element.position(), { path: written });
    }
  }

  #setProperties(group: ProjectElement, outer: Truth): void {
    for (const element of group.children) {
      const truth = both(outer, this.#holds(element, this.#folder));
      if (truth === false) continue;
      const value = this.#properties.expand(element.text, element);
      const before = this.#properties.get(element.name);
      if (truth === true) this.#properties.set(element.name, value);
      else if (value.text !== before.text) this.#properties.set(element.name, { ...before, unevaluated: truth });
    }
  }

  #holds(element: ProjectElement, folder: string): Truth {
    return truthOf(element, folder, (text) => this.#properties.expand(text, element));
  }
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** A project may import the two halves of its SDK by itself. */
function sdkPartOf({ name, attributes }: ProjectElement): string | undefined {
  if (name !== "Import" || !/^Microsoft\.NET\.Sdk/i.test(attributes["Sdk"] ?? "")) return undefined;
  return /^Sdk\.(props|targets)$/i.exec(attributes["Project"] ?? "")?.[1]?.toLowerCase();
}

function sdksOf(root: ProjectElement | undefined): string[] {
  const lists = [root?.attributes["Sdk"]];
  for (const { name, attributes } of root?.children ?? []) lists.push(attributes[name === "Sdk" ? "Name" : "Sdk"]);
  const names = new Set(lists.flatMap((list = "") => splitList(list)).map((sdk) => sdk.replace(/\s*\/.*/, "")));
  const rank = (sdk: string): number => Number(!/^Microsoft\.NET\.Sdk\./i.test(sdk));
  return [...names].sort((a, b) => rank(a) - rank(b));
}
