import { wholeFile } from "../../diagnostics/index.js";
import { whileReading } from "../../diagnostics/thrown.js";
import type { Memory, Table } from "../../memory/index.js";
import { cached } from "../cached.js";
import { type Application, noApplication } from "../dotnet/application.js";
import type {
  Attribute,
  ConstructedAttribute,
  Declarations,
  ResourceSet,
  TypeDeclaration,
  TypeReference,
} from "../dotnet/declarations.js";
import { spell } from "../dotnet/types/lineage.js";
import type { ReadRequest } from "../reader.js";
import { candidateTest, inputTypes } from "./candidates.js";
import { type Codebase, loadCodebase } from "./codebase.js";
import { type DeclaredType, declareType } from "./declare/type.js";
import { surfaceOf, typesAffected } from "./edits.js";
import { constructAttribute } from "./handlers/attributes.js";
import { takesType } from "./handlers/converters.js";
import { headerOf } from "./heirs.js";
import { resourcesIn } from "./resources.js";
import { settingsTypesIn } from "./settings-types.js";
import { ApplicationReader } from "./startup/applications.js";
import { lineageOf } from "./symbols/names.js";
import type { Compilation, SourceType } from "./symbols/symbols.js";

/** The declarations in a run's C# files. A type is parsed when it is first asked for, and again after an edit. */
export class SourceDeclarations implements Declarations {
  /** The types that have been asked for so far. */
  readonly declared = new Map<SourceType, DeclaredType>();
  readonly codebase: Codebase;
  readonly applications: readonly Application[];
  /** For what is made from these declarations. It notes which were looked at. */
  readonly memory: Memory;
  readonly #kept: Table<string, DeclaredType>;
  readonly #candidates: readonly TypeDeclaration[];
  readonly #byProject: ReadonlyMap<Compilation, Application>;
  readonly #hosts = new Map<Compilation, Application>();
  readonly #conversions = new Map<string, { readonly takes: boolean | undefined }>();
  #settingsTypes: ReadonlySet<string> | undefined;
  #resources: readonly ResourceSet[] | undefined;

  constructor(request: ReadRequest) {
    const codebase = loadCodebase(request);
    this.codebase = codebase;
    this.memory = request.memory.part("declarations", surfaceOf(codebase));
    this.#kept = this.memory.table("declared");
    for (const { fullName } of typesAffected(codebase)) this.#kept.forget(fullName);

    const types = inputTypes(codebase);
    this.#byProject = new ApplicationReader(codebase, this, request).read();
    this.applications = [...this.#byProject.values()];
    this.#candidates = (request.selects ? types : types.filter(candidateTest(codebase, this.applications))).map(
      (type) => this.#declare(type),
    );
  }

  get candidates(): readonly TypeDeclaration[] {
    this.memory.holdsForThisRun();
    return this.#candidates;
  }

  get resources(): readonly ResourceSet[] {
    this.memory.holdsForThisRun();
    this.#resources ??= resourcesIn(this.codebase);
    return this.#resources;
  }

  settingsTypes(): ReadonlySet<string> {
    this.memory.holdsForThisRun();
    this.#settingsTypes ??= settingsTypesIn(this.codebase);
    return this.#settingsTypes;
  }

  find(name: string): TypeDeclaration | undefined {
    const type = this.codebase.types.get(name);
    if (type) return this.#declare(type);
    const compiled = this.codebase.compiledTypes.find(name);
    if (compiled) this.memory.holdsForThisRun();
    return compiled;
  }

  /** Of the applications that refer to a library, one with controllers is the likeliest to bind its models. */
  applicationOf({ fullName }: TypeDeclaration): Application {
    const own = this.codebase.types.get(fullName)?.parts[0]?.scope.compilation;
    if (!own) return this.applications[0] ?? noApplication;
    return cached(this.#hosts, own, () => {
      const hosts = [...this.#byProject].flatMap(([{ visible }, application]) =>
        visible.includes(own.project) ? application : [],
      );
      const servers = [this.#byProject.get(own) ?? [], hosts]
        .flat()
        .filter(({ project }) => /web$/i.test(project.application ?? ""));
      const withControllers = servers.find(({ startups }) => startups[0].marks.has("controllers"));
      const ownServer = servers.find((each) => each === this.#byProject.get(own));
      return ownServer ?? withControllers ?? servers[0] ?? this.#byProject.get(own) ?? hosts[0] ?? noApplication;
    });
  }

  takesType(converter: TypeReference, type: TypeReference, attributes: readonly Attribute[]): boolean | undefined {
    const source = converter.kind === "named" ? this.codebase.types.get(converter.name) : undefined;
    if (!source) return undefined;
    this.memory.holdsForThisRun();
    const key = `${source.fullName} ${spell(type)} ${type.nullability} ${attributes.map((each) => each.type.name).join()}`;
    return cached(this.#conversions, key, () => ({ takes: takesType(source, type, attributes, this) })).takes;
  }

  constructAttribute(attribute: Attribute): ConstructedAttribute | undefined {
    const type = this.codebase.types.get(attribute.type.name);
    // Only these can route or bind. Others, such as rules and filters, are not worth running.
    const mayRoute =
      type &&
      /Route|Http|Area|ApiBehavior|Bind|Consumes|Verbs|ActionName/.test(
        lineageOf(type)
          .flatMap(({ parts }) => parts.map(headerOf))
          .join(),
      );
    if (!type || !mayRoute) return undefined;
    this.memory.holdsForThisRun();
    return constructAttribute(attribute, type);
  }

  #declare(type: SourceType): TypeDeclaration {
    const file = type.parts[0]?.scope.file.path ?? "";
    const declare = (): DeclaredType => whileReading(wholeFile(file), () => declareType(type));
    const declared = this.#kept.recall(type.fullName, undefined, declare);
    this.declared.set(type, declared);
    // Each run must come across a broken type anew, to judge whether it matters.
    if (declared.fault) this.memory.holdsForThisRun();
    return declared.declaration;
  }
}
