/** `MvcOptions`, and their like in classic ASP.NET. */
import { basename } from "node:path";
import { serverOnly } from "../../../diagnostics/index.js";
import type { Explanation, SourcePosition } from "../../../model/index.js";
import type { RegisteredConverter, Startup } from "../../dotnet/application.js";
import type { TypeReference } from "../../dotnet/declarations.js";
import { type Machine, sourceTypeOf } from "../interpret/activation.js";
import {
  type AbstractValue,
  argumentAt,
  type HeapObject,
  nameOfType,
  nameOfValue,
  typeIn,
  typeOfObject,
} from "../interpret/values.js";
import type { Scope } from "../symbols/symbols.js";
import { effectsOf } from "./effects.js";
import type { StartupHost } from "./host.js";
import { unknownConverter } from "./json.js";
import { type ListEntry, membersCalled, type OptionsReader } from "./options-reader.js";

const knownMembers = membersCalled(
  "SuppressImplicitRequiredAttributeForNonNullableReferenceTypes SuppressAsyncSuffixInActionNames Filters Conventions",
  "ModelBinderProviders ModelMetadataDetailsProviders ModelValidatorProviders InputFormatters ValueProviderFactories",
  // These concern answers, limits far above a form's needs, or the words for a value that cannot be converted.
  "OutputFormatters FormatterMappings RespectBrowserAcceptHeader ReturnHttpNotAcceptable CacheProfiles SslPort",
  "RequireHttpsPermanent EnableEndpointRouting EnableActionInvokers SuppressOutputFormatterBuffering",
  "SuppressInputFormatterBuffering MaxIAsyncEnumerableBufferLimit MaxModelValidationErrors MaxModelBindingCollectionSize",
  "MaxModelBindingRecursionDepth ModelBindingMessageProvider AllowEmptyInputInBodyModelBinding",
);

const metadataMethods = ["CreateDisplayMetadata", "CreateValidationMetadata", "CreateBindingMetadata"];

/** What a metadata provider may change without making the server accept more. */
const textsOnly = membersCalled(
  "DisplayName Description Placeholder TemplateHint DataTypeName DisplayFormatString EditFormatString NullDisplayText",
  "ErrorMessage ErrorMessageResourceName ErrorMessageResourceType Order ShowForDisplay ShowForEdit",
  "EnumGroupedDisplayNamesAndValues AdditionalValues.Add ValidatorMetadata.Add []",
);

export interface MvcSetup extends Pick<Startup, "binders" | "unvalidatedTypes" | "attributesDoubt"> {
  readonly labelsByJsonName: boolean;
}

export class MvcSetupReader implements MvcSetup {
  readonly binders: RegisteredConverter[] = [];
  readonly unvalidatedTypes: TypeReference[] = [];
  attributesDoubt: Explanation | undefined;
  labelsByJsonName = false;
  /** Whether a convention that was not followed may do that. */
  mayChangeRoutes = false;
  readonly #reader: OptionsReader;
  readonly #scope: Scope;

  constructor(host: StartupHost, machine: Machine, reader: OptionsReader, scope: Scope) {
    this.#reader = reader;
    this.#scope = scope;
    const mvc = host.options("mvc");
    for (const entry of this.#entries(mvc, "ModelMetadataDetailsProviders")) this.#addMetadataProvider(entry);
    // One that is added last gets only the types that no binder of the framework's takes.
    for (const { value, call } of this.#entries(mvc, "ModelBinderProviders").filter(isInserted))
      this.#addBinder(value, call.source);
    for (const { value, source } of mvc.part("ModelBinderProviders").assignments) this.#addBinder(value, source);
    for (const { value, call } of this.#entries(mvc, "ValueProviderFactories").filter(isInserted)) {
      reader.diagnostics.report("option-not-followed", call.source, { option: nameOfValue(value) });
    }
    for (const entry of this.#entries(mvc, "InputFormatters").filter(isInserted)) this.#addFormatter(entry);
    for (const { value, call } of this.#entries(mvc, "Conventions")) {
      const effects = effectsOf(value, ["Apply"], scope);
      const keepsRoutes =
        effects &&
        !effects.changes.some((effect) => /Route|Template|(?:Controller|Action)Name|Selectors|Binding/.test(effect));
      this.mayChangeRoutes ||= !keepsRoutes;
      if (!keepsRoutes) reader.diagnostics.report("convention-not-followed", call.source, { name: nameOfValue(value) });
    }
    for (const { name, source } of mvc.part("ModelMetadataDetailsProviders").calls) {
      if (/^(?:Remove|Clear)/.test(name)) this.#doubtAttributes(`ModelMetadataDetailsProviders.${name}`, source);
    }
    this.#readValidatorProviders(mvc.part("ModelValidatorProviders"));
    this.#readValidatorProviders(machine.staticsOf("ModelValidatorProviders").part("Providers"));
    this.#readClassicBinders(machine.staticsOf("ModelBinders").part("Binders"));
    for (const { name, source } of reader.unknownChanges(mvc, knownMembers)) {
      reader.diagnostics.report("option-not-followed", source, { option: name });
    }
    this.#readReplacedServices(host);
    this.#readFluentOptions(host.options("fluentMvc"));
  }

  #entries(options: HeapObject, name: string): ListEntry[] {
    return this.#reader.entries(options.part(name)).filter(({ value }) => !this.#reader.isHarmless(nameOfValue(value)));
  }

  #addMetadataProvider(entry: ListEntry): void {
    const { value, call } = entry;
    const name = nameOfValue(value);
    const given = value.kind === "object" ? typeIn(argumentAt(value.origin.creation ?? [], 0)) : undefined;
    if (name === "SystemTextJsonValidationMetadataProvider" || name === "NewtonsoftJsonValidationMetadataProvider") {
      this.labelsByJsonName ||= this.#reader.holds(entry);
    } else if (name === "SuppressChildValidationMetadataProvider" && given) this.unvalidatedTypes.push(given);
    else if (name === "ExcludeBindingMetadataProvider" && given) {
      this.binders.push({ converter: typeOfObject(value) ?? given, target: given });
    } else {
      const effects = effectsOf(value, metadataMethods, this.#scope);
      if (effects?.changes.length === 0) return;
      this.#reader.diagnostics.report("metadata-provider", call.source, { name });
      if (!effects || effects.changes.some((effect) => !textsOnly.has(effect)))
        this.#doubtAttributes(name, call.source);
    }
  }

  #addBinder(value: AbstractValue, source: SourcePosition): void {
    const type = typeOfObject(value);
    const hasSource = type && sourceTypeOf(type, this.#scope);
    this.binders.push(hasSource ? { converter: type } : unknownConverter(nameOfValue(value), source, this.#reader));
  }

  #addFormatter({ value, call }: ListEntry): void {
    const mediaTypes = value.kind === "object" ? value.members.get("SupportedMediaTypes") : undefined;
    const name = nameOfValue(value);
    if (mediaTypes || /^(?:Xml\w+|NewtonsoftJsonPatch)InputFormatter$/.test(name)) return;
    this.#reader.diagnostics.report("option-not-followed", call.source, { option: name });
  }

  #readValidatorProviders({ calls }: HeapObject): void {
    for (const { name, arguments: given, source } of calls) {
      const added = given.at(-1)?.value;
      if (name.startsWith("Remove") || name === "Clear")
        this.#doubtAttributes(`ModelValidatorProviders.${name}`, source);
      else if (
        added &&
        !nameOfValue(added).startsWith("FluentValidation") &&
        !this.#reader.isHarmless(nameOfValue(added))
      ) {
        this.#reader.diagnostics.report("option-not-followed", source, { option: nameOfValue(added) });
      }
    }
  }

  /** `ModelBinders.Binders.Add(typeof(decimal), new MoneyBinder())`. */
  #readClassicBinders({ calls, assignments }: HeapObject): void {
    for (const { name, arguments: given } of calls) {
      const target = name === "Add" ? typeIn(argumentAt(given, 0)) : undefined;
      if (target) this.binders.push({ converter: typeOfObject(argumentAt(given, 1)) ?? target, target });
    }
    for (const { value, source } of assignments) {
      if (!this.#reader.isHarmless(nameOfValue(value)))
        this.binders.push(unknownConverter(nameOfValue(value), source, this.#reader));
    }
  }

  #readReplacedServices({ calls }: StartupHost): void {
    for (const { typeArguments, arguments: given, source } of calls) {
      const first = argumentAt(given, 0);
      const descriptor = first?.kind === "object" ? first.origin.creation : undefined;
      const service = typeArguments[0] ?? typeIn(descriptor ? argumentAt(descriptor, 0) : first);
      const name = nameOfType(service);
      if (!name || this.#reader.isHarmless(name)) continue;
      if (name === "IObjectModelValidator") this.#doubtAttributes(name, source);
      if (name === "IApplicationModelProvider")
        this.#reader.diagnostics.report("convention-not-followed", source, { name });
      if (name === "IValidationAttributeAdapterProvider")
        this.#reader.diagnostics.report("metadata-provider", source, { name });
    }
  }

  /** FluentValidation.AspNetCore has had two names for one option, and SharpGrip's successor has a third. */
  #readFluentOptions(options: HeapObject): void {
    const sourceOf = (option: string): SourcePosition | undefined =>
      options.assignments.findLast(({ name }) => name === option)?.source;
    const switches = [
      ["DisableDataAnnotationsValidation", true],
      ["DisableBuiltInModelValidation", true],
      ["RunDefaultMvcValidationAfterFluentValidationExecutes", false],
    ] as const;
    for (const [option, whenOff] of switches) {
      const source = sourceOf(option);
      if (!source || this.#reader.flag(options, option) !== whenOff) continue;
      this.attributesDoubt ??= serverOnly("validator-attributes-off", { place: placeOf(source) });
    }
    const filter = this.#reader.isHarmless("Filter") ? undefined : sourceOf("Filter");
    if (filter) this.#reader.diagnostics.report("option-not-followed", filter, { option: "Filter" });
    const implicit = sourceOf("ImplicitlyValidateChildProperties");
    if (implicit && this.#reader.flag(options, "ImplicitlyValidateChildProperties")) {
      this.#reader.diagnostics.report("validator-implicit-children", implicit);
    }
  }

  #doubtAttributes(name: string, source: SourcePosition): void {
    if (!this.#reader.isHarmless(name))
      this.attributesDoubt ??= serverOnly("validation-replaced", { name, place: placeOf(source) });
  }
}

function isInserted({ call }: ListEntry): boolean {
  return call.name === "Insert";
}

function placeOf({ file, line }: SourcePosition): string {
  return `${basename(file)}:${line}`;
}
