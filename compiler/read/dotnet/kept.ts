/** Takes out of a declaration what `keepOnServer` covers, so that no later step can write it out. */
import type { KeptNames } from "../kept-names.js";
import type {
  Attribute,
  Constant,
  Constructor,
  ConstructorValue,
  EnumMemberDeclaration,
  Parameter,
  Property,
  TypeDeclaration,
} from "./declarations.js";
import { attributeName } from "./names.js";

/** The entry that covers a value. Compiled code has only the values of constants, and not their names. */
export type KeptValues = (value: Constant) => string | undefined;

type KeptConstant = Extract<Constant, { kind: "unknown" }>;

export function keptConstant(name: string): KeptConstant {
  return { kind: "unknown", text: name, keptName: name };
}

export function keptNameOfType(type: TypeDeclaration, kept: KeptNames): string | undefined {
  return kept.covering([...type.outerNames, type.name], type.namespace);
}

/** The entry for which a value, or an item of it, is unknown. */
export function keptNameIn(value: ConstructorValue): string | undefined {
  if (value.kind === "array") return value.items.map(keptNameIn).find(Boolean);
  return value.kind === "unknown" ? value.keptName : undefined;
}

export function valuesGivenTo({ arguments: given, properties }: Attribute): Constant[] {
  return [...given.map(({ value }) => value), ...properties.values()];
}

const textAttributes: ReadonlySet<string> = new Set(["Display", "DisplayName", "Description"]);

export function givesText(attribute: Attribute): boolean {
  return textAttributes.has(attributeName(attribute));
}

const namingAttributes = /^(?:JsonPropertyName|JsonProperty|DataMember|ModelBinder|BindProperty|From(?:Form|Query))$/;

/** The entry for which the name that a member has in a request is not known. */
export function keptNameOfKey(attributes: readonly Attribute[]): string | undefined {
  const naming = attributes.filter((attribute) => namingAttributes.test(attributeName(attribute)));
  return naming.flatMap(valuesGivenTo).map(keptNameIn).find(Boolean);
}

export function withoutKept(type: TypeDeclaration, kept: KeptNames, keptValues?: KeptValues): TypeDeclaration {
  return kept.isEmpty ? type : new Redactor(type, kept, keptValues).declaration();
}

class Redactor {
  readonly #type: TypeDeclaration;
  readonly #kept: KeptNames;
  readonly #keptValues: KeptValues | undefined;
  /** Set if the whole type is covered. */
  readonly #typeEntry: string | undefined;

  constructor(type: TypeDeclaration, kept: KeptNames, keptValues: KeptValues | undefined) {
    this.#type = type;
    this.#kept = kept;
    this.#keptValues = keptValues;
    this.#typeEntry = keptNameOfType(type, kept);
  }

  declaration(): TypeDeclaration {
    const type = this.#type;
    return {
      ...type,
      summary: this.#typeEntry ? undefined : type.summary,
      attributes: this.#attributes(type.attributes),
      properties: type.properties.map((property) => this.#property(property)),
      fields: type.fields.map((field) => this.#property(field)),
      constructors: type.constructors.map((each) => this.#constructorOf(each)),
      enumMembers: type.enumMembers.map((member) => this.#enumMember(member)),
    };
  }

  #entryFor(member: string): string | undefined {
    const { outerNames, name, namespace } = this.#type;
    return this.#kept.covering([...outerNames, name, member], namespace);
  }

  /** That a member starts empty is no secret, and its rules depend on it. */
  #value<T extends ConstructorValue>(value: T, entry?: string): T | KeptConstant {
    const held: ConstructorValue = value;
    if (held.kind === "parameter" || held.kind === "default" || held.kind === "new" || held.kind === "null")
      return value;
    if (held.kind === "string" && held.value === "") return value;
    if (held.kind === "array" && held.items.length === 0) return value;
    const name = entry ?? (held.kind === "json" ? undefined : this.#keptValues?.(held));
    return name === undefined ? value : keptConstant(name);
  }

  #attributes(attributes: readonly Attribute[]): Attribute[] {
    return attributes.map((attribute) => {
      const entry = givesText(attribute) ? this.#typeEntry : undefined;
      return {
        ...attribute,
        arguments: attribute.arguments.map((argument) => ({ ...argument, value: this.#value(argument.value, entry) })),
        properties: new Map(Array.from(attribute.properties, ([name, value]) => [name, this.#value(value, entry)])),
        keptName: this.#typeEntry,
      };
    });
  }

  #property(property: Property): Property {
    const { name, storage, summary, attributes, initializer, constant } = property;
    const entry = this.#entryFor(name) ?? (storage && this.#entryFor(storage));
    return {
      ...property,
      summary: entry ? undefined : summary,
      attributes: this.#attributes(attributes),
      initializer: initializer && this.#value(initializer, entry),
      constant: constant && this.#value(constant, entry),
    };
  }

  /** The entry for a member that is set under another name: through its field, or by a parameter. */
  #entryForAlias(alias: string): string | undefined {
    const isAlias = ({ name, storage }: Property): boolean =>
      storage === alias || name.toLowerCase() === alias.toLowerCase();
    const property = this.#type.properties.find(isAlias);
    return this.#entryFor(alias) ?? (property && this.#entryFor(property.name));
  }

  #parameter(parameter: Parameter, entry: string | undefined): Parameter {
    const { summary, attributes, defaultValue } = parameter;
    return {
      ...parameter,
      summary: entry ? undefined : summary,
      attributes: this.#attributes(attributes),
      defaultValue: defaultValue && this.#value(defaultValue, entry),
    };
  }

  #constructorOf(declared: Constructor): Constructor {
    const { chain, assignments } = declared;
    const entryOf = ({ name }: Parameter): string | undefined => {
      const targets = [...assignments].filter(([, value]) => value.kind === "parameter" && value.name === name);
      return [name, ...targets.map(([member]) => member)].map((each) => this.#entryForAlias(each)).find(Boolean);
    };
    const passed = chain?.arguments.map((each) => ({ ...each, value: this.#value(each.value, this.#typeEntry) }));
    return {
      ...declared,
      parameters: declared.parameters.map((parameter) => this.#parameter(parameter, entryOf(parameter))),
      chain: chain && { to: chain.to, arguments: passed ?? [] },
      assignments: new Map(
        Array.from(assignments, ([name, value]) => [name, this.#value(value, this.#entryForAlias(name))]),
      ),
    };
  }

  /** An enum that lacks a value cannot be read, so none of its members is written out. */
  #enumMember(member: EnumMemberDeclaration): EnumMemberDeclaration {
    const attributes = this.#attributes(member.attributes);
    const inJson = attributes.filter((attribute) => !givesText(attribute)).flatMap(valuesGivenTo);
    const keptName = this.#entryFor(member.name) ?? inJson.map(keptNameIn).find(Boolean);
    return keptName ? { ...member, value: undefined, keptName } : { ...member, attributes };
  }
}
