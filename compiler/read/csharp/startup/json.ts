/** The options of System.Text.Json and of Newtonsoft.Json. */
import type { SourcePosition } from "../../../model/index.js";
import type { EnumNames, JsonSetup, RegisteredConverter } from "../../dotnet/application.js";
import type { Constant, TypeReference } from "../../dotnet/declarations.js";
import { followedJsonOptions } from "../../dotnet/json-options.js";
import type { Naming } from "../../dotnet/naming.js";
import { foreignBaseOf } from "../fluent/library.js";
import { sourceTypeOf } from "../interpret/activation.js";
import {
  type AbstractValue,
  argumentAt,
  constantIn,
  flagIn,
  type HeapObject,
  isNullConstant,
  nameOfType,
  nameOfValue,
  typeIn,
  typeOfObject,
} from "../interpret/values.js";
import { findMembers } from "../symbols/members.js";
import type { Scope } from "../symbols/symbols.js";
import { namedType } from "../symbols/types.js";
import { type Effects, effectsOf } from "./effects.js";
import { type ListEntry, membersCalled, type OptionsReader } from "./options-reader.js";

const knownMembers = membersCalled(
  ...followedJsonOptions,
  "PropertyNamingPolicy ContractResolver Converters TypeInfoResolver TypeInfoResolverChain AddContext",
  // These concern only writing, or JSON that `JSON.stringify` never gives.
  "WriteIndented IndentCharacter IndentSize NewLine Encoder DefaultIgnoreCondition DictionaryKeyPolicy ReferenceHandler",
  "IgnoreReadOnlyProperties IgnoreReadOnlyFields AllowTrailingCommas ReadCommentHandling AllowDuplicateProperties",
  "DefaultBufferSize UnknownTypeHandling MakeReadOnly Formatting ReferenceLoopHandling PreserveReferencesHandling",
  "DateFormatHandling DateTimeZoneHandling DateParseHandling StringEscapeHandling FloatFormatHandling TraceWriter",
  "CheckAdditionalContent TypeNameAssemblyFormatHandling",
  // This adds converters for NodaTime's own types, which the client lets through anyway.
  "ConfigureForNodaTime",
);

/** With these the server rejects more than the client knows of, or reads members that the client does not check. */
const neverMoreLenient = membersCalled(
  "RespectNullableAnnotations RespectRequiredConstructorParameters MissingMemberHandling IncludeFields",
  "AllowOutOfOrderMetadataProperties TypeNameHandling SerializationBinder MetadataPropertyHandling DateFormatString",
);

/** What a modifier or a contract resolver may set without a change to what is read. */
const writingOnly = membersCalled("ShouldSerialize Get Order OnSerializing OnSerialized Readable");

const namingPolicies: ReadonlyMap<string, Naming> = new Map<string, Naming>([
  ["JsonNamingPolicy.CamelCase", "camelCase"],
  ["JsonNamingPolicy.SnakeCaseLower", "snakeCaseLower"],
  ["JsonNamingPolicy.SnakeCaseUpper", "snakeCaseUpper"],
  ["JsonNamingPolicy.KebabCaseLower", "kebabCaseLower"],
  ["JsonNamingPolicy.KebabCaseUpper", "kebabCaseUpper"],
]);

const namingClasses: ReadonlyMap<string | undefined, Naming> = new Map<string, Naming>([
  ["DefaultContractResolver", "none"],
  ["DefaultNamingStrategy", "none"],
  ["CamelCasePropertyNamesContractResolver", "camelCase"],
  ["CamelCaseNamingStrategy", "camelCase"],
  ["SnakeCaseNamingStrategy", "snakeCaseLower"],
  ["KebabCaseNamingStrategy", "kebabCaseLower"],
]);

const dates = ["System.DateTime", "System.DateTimeOffset"];

/** Converters of packages, with the types that they take among those that the client checks. */
const packageConverters: ReadonlyMap<string | undefined, readonly string[]> = new Map([
  ["IsoDateTimeConverter", dates],
  ["UnixDateTimeConverter", dates],
  ["JavaScriptDateTimeConverter", dates],
  ["VersionConverter", []],
  ["ExpandoObjectConverter", []],
  ["KeyValuePairConverter", []],
  ["GeoJsonConverterFactory", []],
]);

/** Reads serializer options, which several objects may hold in turn. */
export class JsonSetupReader {
  readonly #reader: OptionsReader;
  readonly #scope: Scope;
  readonly #converters: RegisteredConverter[] = [];
  readonly #contexts: TypeReference[] = [];
  readonly #options = new Map<string, Constant>();
  #naming: Naming | undefined;
  #enumNames: EnumNames | undefined;

  constructor(reader: OptionsReader, scope: Scope) {
    this.#reader = reader;
    this.#scope = scope;
  }

  get setup(): JsonSetup {
    return {
      naming: this.#naming,
      enumNames: this.#enumNames,
      converters: [...this.#converters],
      contexts: [...this.#contexts],
      options: new Map(this.#options),
    };
  }

  /** `holder` is the framework's options object, and `name` its member that has the serializer's. */
  read(holder: HeapObject, name: string): this {
    const options = holder.part(name);
    for (const call of holder.calls) {
      if (call.name === "UseMemberCasing") this.#naming = "none";
      if (call.name === "UseCamelCasing") this.#naming = "camelCase";
    }
    this.#readNaming(options);
    this.#readResolvers(options);
    for (const entry of this.#reader.entries(options.part("Converters"))) this.#addConverter(entry);
    for (const option of followedJsonOptions) this.#readOption(options, option);
    const onHolder = this.#reader.unknownChanges(holder, new Set(holder.members.keys()));
    for (const { name: option, source } of [...onHolder, ...this.#reader.unknownChanges(options, knownMembers)]) {
      if (neverMoreLenient.has(option)) this.#reader.diagnostics.report("option-not-followed", source, { option });
      else if (!/^Use(?:Member|Camel)Casing$/.test(option)) this.#addUnknownCode(option, source);
    }
    return this;
  }

  #readOption(options: HeapObject, option: string): void {
    const value = this.#reader.value(options, option);
    const source = options.assignments.findLast(({ name }) => name === option)?.source;
    if (!value || !source) return;
    const isFlag = option === "PropertyNameCaseInsensitive" || option === "IgnoreNullValues";
    const flag = isFlag ? this.#reader.flag(options, option) : undefined;
    const constant: Constant | undefined = flag === undefined ? constantIn(value) : { kind: "boolean", value: flag };
    if (constant) this.#options.set(option, constant);
    else if (!isFlag && !isDefaultOf(value, option))
      this.#reader.diagnostics.report("option-not-followed", source, { option });
  }

  #readNaming(options: HeapObject): void {
    for (const option of ["PropertyNamingPolicy", "ContractResolver"]) {
      const value = this.#reader.value(options, option);
      const source = options.assignments.findLast(({ name }) => name === option)?.source;
      if (value && source && !isDefaultOf(value, option)) this.#naming = this.#namingOf(value, source) ?? this.#naming;
    }
    const resolver = options.part("ContractResolver");
    const strategy = resolver.assignments.findLast(({ name }) => name === "NamingStrategy");
    if (strategy) this.#naming = this.#namingOf(strategy.value, strategy.source) ?? this.#naming;
  }

  #namingOf(value: AbstractValue, source: SourcePosition): Naming | undefined {
    if (isNullConstant(value)) return "none";
    const type = typeIn(value) ?? typeOfObject(value);
    const own = sourceTypeOf(type, this.#scope);
    const className = own ? foreignBaseOf(own)?.syntax.name : nameOfType(type);
    if (own && className?.endsWith("ContractResolver")) {
      const effects = effectsOf(
        value,
        ["CreateProperty", "CreateProperties", "CreateContract", "CreateObjectContract"],
        this.#scope,
      );
      this.#judgeEffects(effects, own.name, source);
    }
    const overridesNames =
      own && ["ResolvePropertyName", "GetPropertyName"].some((name) => findMembers(own, name).length > 0);
    const path = value.kind === "object" ? value.path.slice(-2).join(".") : "";
    const naming = overridesNames ? undefined : (namingPolicies.get(path) ?? namingClasses.get(className));
    if (!naming && !this.#reader.isHarmless(nameOfValue(value))) {
      this.#reader.diagnostics.report("naming-not-followed", source, { name: nameOfValue(value) });
    }
    return naming;
  }

  #readResolvers(options: HeapObject): void {
    const assigned = options.assignments.findLast(({ name }) => name === "TypeInfoResolver");
    if (assigned) this.#addResolver(assigned.value, assigned.source, true);
    for (const entry of this.#reader.entries(options.part("TypeInfoResolverChain"))) {
      // The chain starts with the resolver that goes by reflection, and that one takes every type.
      this.#addResolver(entry.value, entry.call.source, entry.call.name === "Insert");
    }
    for (const { name, typeArguments } of options.calls)
      if (name === "AddContext") this.#contexts.push(...typeArguments);
  }

  #addResolver(resolver: AbstractValue, source: SourcePosition, isAskedFirst: boolean): void {
    if (resolver.kind !== "object") return;
    const { name, owner, type } = resolver.origin;
    const own = sourceTypeOf(type, this.#scope);
    const given = owner?.calls.findLast((call) => call.name === name)?.arguments.map(({ value }) => value) ?? [];
    const modifiers = name === "WithAddedModifier" ? given : (resolver.part("Modifiers").items ?? []);
    for (const modifier of modifiers) {
      const [target] = modifier.kind === "delegate" ? modifier.targets : [];
      this.#judgeEffects(effectsOf(modifier, [], this.#scope), target?.syntax.name || "Modifiers", source);
    }
    if (type && own && foreignBaseOf(own)?.syntax.name === "JsonSerializerContext") {
      if (isAskedFirst) this.#contexts.push(type);
    } else if (own) this.#judgeEffects(effectsOf(resolver, ["GetTypeInfo"], this.#scope), own.name, source);
    else if (name === "WithAddedModifier" && owner) this.#addResolver(owner, source, isAskedFirst);
    else if (name === "Combine") for (const part of given) this.#addResolver(part, source, isAskedFirst);
    else if (name !== "DefaultJsonTypeInfoResolver" && name !== "TypeInfoResolver")
      this.#addUnknownCode(nameOfValue(resolver), source);
  }

  #judgeEffects(effects: Effects | undefined, name: string, source: SourcePosition): void {
    if (!effects || effects.changes.some((effect) => !writingOnly.has(effect))) this.#addUnknownCode(name, source);
  }

  #addConverter(entry: ListEntry): void {
    const { value, call } = entry;
    const type = value.kind === "object" && value.origin.creation ? value.origin.type : undefined;
    const name = nameOfType(type);
    if (this.#reader.isHarmless(nameOfValue(value))) return;
    const isGeneric = type !== undefined && "arguments" in type && type.arguments.length > 0;
    const targets = packageConverters.get(name);
    if (!type || value.kind !== "object") this.#addUnknownCode(nameOfValue(value), call.source);
    else if (sourceTypeOf(type, this.#scope) || isGeneric) {
      if (this.#reader.holds(entry)) this.#converters.push({ converter: type });
    } else if (name === "JsonStringEnumConverter" || name === "StringEnumConverter") {
      if (this.#reader.holds(entry)) this.#enumNames ??= this.#enumNamesOf(value, call.source);
    } else if (targets)
      this.#converters.push(...targets.map((target) => ({ converter: type, target: namedType(target) })));
    else this.#addUnknownCode(nameOfValue(value), call.source);
  }

  #enumNamesOf(converter: HeapObject, source: SourcePosition): EnumNames {
    const given = converter.origin.creation ?? [];
    const first =
      argumentAt(given, 0, "namingPolicy") ??
      argumentAt(given, 0, "namingStrategy") ??
      argumentAt(given, 0, "camelCaseText");
    const policy = converter.members.get("NamingStrategy") ?? converter.members.get("CamelCaseText") ?? first;
    const allowsNumbers = converter.members.get("AllowIntegerValues") ?? argumentAt(given, 1, "allowIntegerValues");
    const isCamelCase = flagIn(policy);
    let naming: Naming | undefined = isCamelCase ? "camelCase" : undefined;
    if (policy && isCamelCase === undefined) naming = this.#namingOf(policy, source);
    return { naming: naming ?? "none", allowsNumbers: flagIn(allowsNumbers) !== false };
  }

  #addUnknownCode(name: string, source: SourcePosition): void {
    if (!this.#reader.isHarmless(name)) this.#converters.push(unknownConverter(name, source, this.#reader));
  }
}

/** Code that may read any value in its own way. It stands as a converter of which nothing is known. */
export function unknownConverter(
  name: string,
  source: SourcePosition,
  { diagnostics }: OptionsReader,
): RegisteredConverter {
  diagnostics.report("binding-not-followed", source, { name });
  return { converter: { kind: "unresolved", name, namespaces: [], arguments: [], nullability: "notNull" } };
}

/** The same option, copied from other options that leave it as it starts. */
function isDefaultOf(value: AbstractValue, option: string): boolean {
  return value.kind === "object" && value.origin.name === option && value.origin.owner?.origin.creation !== undefined;
}
