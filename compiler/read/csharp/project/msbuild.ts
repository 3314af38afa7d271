/** As much of MSBuild's evaluation as decides what the C# compiler is given. No target runs. */
import { existsSync } from "node:fs";
import { basename, dirname, extname } from "node:path";
import type { XmlElement } from "@rgrove/parse-xml";
import { limits } from "../limits.js";
import { newestOf } from "./frameworks.js";
import { fileAbove, resolveWritten } from "./paths.js";
import { Properties } from "./properties.js";
import { elementsOf, type Reading, readXml } from "./xml.js";

/** One element of an item group, such as `<Compile Remove="Old/**" />`. */
export interface Item {
  readonly type: string;
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly remove: readonly string[];
  /** From an attribute or a child element; empty if there is neither. */
  metadata(name: string): string;
}

export interface Evaluation {
  /** Absent from the project format of .NET Framework. */
  readonly sdk: string | undefined;
  readonly properties: Properties;
  readonly items: readonly Item[];
}

export function splitList(list: string): string[] {
  const unescaped = (entry: string): string =>
    entry.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  return list.split(";").flatMap((entry) => unescaped(entry.trim()) || []);
}

/** The default is that of `dotnet build` and `dotnet run`. */
export function configurationOf({ settings }: Reading): string {
  return settings.dotnet?.configuration ?? "Debug";
}

export function evaluateProject(path: string, reading: Reading): Evaluation {
  const evaluation = new Evaluator(path, "", reading).run();
  const { properties } = evaluation;
  const framework = properties.get("TargetFramework")
    ? undefined
    : newestOf(splitList(properties.get("TargetFrameworks")));
  return framework ? new Evaluator(path, framework, reading).run() : evaluation;
}

class Evaluator {
  readonly #path: string;
  readonly #reading: Reading;
  readonly #properties: Properties;
  readonly #imported = new Set<string>();
  /** Items are evaluated last, with the final values of all properties. */
  readonly #itemGroups: { readonly group: XmlElement; readonly file: string }[] = [];
  #sdk: string | undefined;

  constructor(path: string, framework: string, reading: Reading) {
    this.#path = path;
    this.#reading = reading;
    this.#properties = new Properties({
      MSBuildProjectName: basename(path, extname(path)),
      MSBuildProjectExtension: extname(path),
      MSBuildProjectDirectory: dirname(path),
      TargetFramework: framework,
      Configuration: configurationOf(reading),
      Platform: "AnyCPU",
    });
  }

  run(): Evaluation {
    const folder = dirname(this.#path);
    this.#import(fileAbove(folder, "Directory.Build.props"), 0);
    this.#import(fileAbove(folder, "Directory.Packages.props"), 0);
    this.#import(this.#path, 0);
    this.#import(fileAbove(folder, "Directory.Build.targets"), 0);
    const items = this.#itemGroups
      .filter(({ group, file }) => this.#holds(group, file))
      .flatMap(({ group, file }) =>
        elementsOf(group).flatMap((item) => (this.#holds(item, file) ? this.#item(item, file) : [])),
      );
    return { sdk: this.#sdk, properties: this.#properties, items };
  }

  #import(file: string | undefined, nesting: number): void {
    if (file === undefined || this.#imported.has(file)) return;
    this.#imported.add(file);
    const root = readXml(file, this.#reading);
    if (root) this.#visit(root, file, nesting);
  }

  #visit(parent: XmlElement, file: string, nesting: number): void {
    if (nesting > limits.nesting) return;
    this.#noteSdk(parent.attributes["Sdk"]);
    for (const element of elementsOf(parent)) {
      const { name, attributes } = element;
      if (name === "ItemGroup") this.#itemGroups.push({ group: element, file });
      else if (!this.#holds(element, file)) continue;
      else if (name === "PropertyGroup") this.#setProperties(element, file);
      else if (name === "Sdk" || attributes["Sdk"]) this.#noteSdk(attributes["Name"] ?? attributes["Sdk"]);
      else if (name === "Import") {
        const path = resolveWritten(dirname(file), this.#properties.expand(attributes["Project"] ?? "", file));
        // What does not exist here is a part of the SDK or of a package.
        if (extname(path) && existsSync(path)) this.#import(path, nesting + 1);
      } else if (name === "Choose") {
        const branch = elementsOf(element).find((when) => this.#holds(when, file));
        if (branch) this.#visit(branch, file, nesting + 1);
      }
    }
  }

  #noteSdk(list: string | undefined): void {
    this.#sdk ??= list?.split(/[;/]/)[0]?.trim();
  }

  #setProperties(group: XmlElement, file: string): void {
    for (const property of elementsOf(group)) {
      if (this.#holds(property, file))
        this.#properties.set(property.name, this.#properties.expand(property.text.trim(), file));
    }
  }

  #holds(element: XmlElement, file: string): boolean {
    return this.#properties.holds(element.attributes["Condition"], file);
  }

  #item(element: XmlElement, file: string): Item {
    const metadata = (name: string): string => {
      const text = element.attributes[name] ?? elementsOf(element).find((child) => child.name === name)?.text;
      return this.#properties.expand(text?.trim() ?? "", file);
    };
    const list = (name: string): string[] => splitList(metadata(name));
    return { type: element.name, include: list("Include"), exclude: list("Exclude"), remove: list("Remove"), metadata };
  }
}
