/**
 * .NET types as a reader found them, in C# source or in an assembly's metadata: names resolved, constants
 * evaluated, partial declarations merged, and nothing yet interpreted.
 */
import type { Json, NamedConstant, SourcePosition } from "../../model/index.js";
import type { Application } from "./application.js";

export interface Declarations {
  /** The types in the inputs that may be models, or controllers that take one. */
  readonly candidates: readonly TypeDeclaration[];
  /** Any type of the user's, also outside the inputs, by its `NamedType.name`. The framework's have no declaration. */
  find(name: string): TypeDeclaration | undefined;
  readonly applications: readonly Application[];
  /** The one that a type belongs to, or that refers to its library. */
  applicationOf(type: TypeDeclaration): Application;
  /** Whether a converter or a binder provider takes a member of a type with these attributes. Undefined if its code does not tell, or was not read. */
  takesType?(converter: TypeReference, type: TypeReference, attributes: readonly Attribute[]): boolean | undefined;
  /** Runs the constructors of an attribute of the project's. Only source allows that. */
  constructAttribute?(attribute: Attribute): ConstructedAttribute | undefined;
  /** The full names of the classes that configuration is bound to. */
  settingsTypes(): ReadonlySet<string>;
  /** Looked for when they are first asked for. */
  readonly resources: readonly ResourceSet[];
}

/** A `.resx` file with its translations. */
export interface ResourceSet {
  /** As it is embedded, without culture and extension: `Shop.Resources.Texts`. */
  readonly name: string;
  /** What localisers take for the root namespace of its assembly. */
  readonly root: string;
  /** Its assembly's `[ResourceLocation]`, which localisers take in place of the `ResourcesPath`. */
  readonly location: string | undefined;
  /** By key, for that very culture, which is given in lower case. The neutral one is `""`. */
  textsIn(culture: string): ReadonlyMap<string, string> | undefined;
}

export interface ProjectFacts {
  /** Such as `net10.0` or `net48`. */
  readonly targetFramework?: string;
  readonly sdk?: string;
  readonly packages: readonly string[];
  /** Absent for a class library. `blazor` runs in the browser; `classicWeb` is ASP.NET on .NET Framework. */
  readonly application?: "web" | "classicWeb" | "blazor" | "desktop";
}

export type TypeReference = NamedType | ArrayType | TypeParameter | UnresolvedType;

/**
 * `int?` and `string?` are both `nullable`. `oblivious` is a reference type where annotations are off. `maybeDefault` is
 * the argument for an unconstrained `T?`, which lets a reference be null, while `int` stays `int`.
 */
export type Nullability = "nullable" | "notNull" | "oblivious" | "maybeDefault";

export interface NamedType {
  readonly kind: "named";
  /** As reflection spells it: `System.Int32`, `Shop.Order+Line`, ``System.Collections.Generic.List`1``. */
  readonly name: string;
  readonly arguments: readonly TypeReference[];
  readonly nullability: Nullability;
}

export interface ArrayType {
  readonly kind: "array";
  readonly element: TypeReference;
  readonly nullability: Nullability;
}

export interface TypeParameter {
  readonly kind: "parameter";
  readonly name: string;
  readonly nullability: Nullability;
  /** What its `where` clause says of null, if the reader can tell. */
  readonly constraint?: "struct" | "notNull";
}

/** A name that neither the project nor the known part of the framework declares: a package's, most likely. */
export interface UnresolvedType {
  readonly kind: "unresolved";
  /** As written. */
  readonly name: string;
  /** The namespaces in scope, one of which declares it. */
  readonly namespaces: readonly string[];
  readonly arguments: readonly TypeReference[];
  readonly nullability: Nullability;
}

export type NumberType =
  ("SByte" | "Byte" | "Int16" | "UInt16" | "Int32" | "UInt32" | "Int64" | "UInt64") | ("Single" | "Double" | "Decimal");

export type Constant =
  | { readonly kind: "null" }
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "string" | "char"; readonly value: string }
  /** `text` is what JavaScript's `BigInt` or `Number` parses; a decimal keeps its trailing zeros. */
  | { readonly kind: "number"; readonly type: NumberType; readonly text: string }
  | { readonly kind: "enum"; readonly type: string; readonly value: bigint }
  | { readonly kind: "type"; readonly type: TypeReference }
  | { readonly kind: "array"; readonly items: readonly Constant[] }
  /** `text` is as written, for the report. `keptName` is the entry of `keepOnServer` for which it is not known. */
  | { readonly kind: "unknown"; readonly text: string; readonly keptName?: string };

export type Initializer =
  | Constant
  /** `default`, `default(T)`, `Guid.Empty` and their like. */
  | { readonly kind: "default" }
  /** `new()` or `new T()` of the member's own type. An empty or constant collection is an `array` instead. */
  | { readonly kind: "new" }
  /** A value that JSON can spell, such as `new DateTime(2020, 1, 1)`. */
  | { readonly kind: "json"; readonly json: Json };

export interface Attribute {
  readonly type: NamedType | UnresolvedType;
  /** As written: `params` arguments are not gathered, and `parameter` is set for `name: value`. */
  readonly arguments: readonly { readonly parameter?: string; readonly value: Constant }[];
  /** `Name = value`. */
  readonly properties: ReadonlyMap<string, Constant>;
  /** The entry of `keepOnServer` that covers the class in which it is written. */
  readonly keptName?: string;
  readonly source: SourcePosition;
}

export interface ConstructedAttribute {
  /** What the framework's class is constructed with. */
  readonly baseArguments: readonly Constant[];
  /** Its value, or its items if it is a list. */
  property(name: string): readonly Constant[];
}

interface Declared {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  /** The `<summary>` of its documentation comment, as plain text. */
  readonly summary?: string;
  readonly source: SourcePosition;
}

export interface TypeDeclaration extends Declared {
  readonly kind: "class" | "struct" | "interface" | "enum";
  /** Its `NamedType.name`; `name` is the bare identifier. */
  readonly fullName: string;
  readonly namespace: string;
  /** Outermost first. */
  readonly outerNames: readonly string[];
  /** Its own accessibility, unless it is public. `private` also stands for `protected` and `file`. Only source shows it. */
  readonly access?: "internal" | "private";
  readonly isRecord: boolean;
  readonly isAbstract: boolean;
  readonly isStatic: boolean;
  readonly typeParameters: readonly string[];
  /** An enum's underlying type. An unresolved first entry of a base list stands here unless named like `IThing`. */
  readonly base?: TypeReference;
  readonly interfaces: readonly TypeReference[];
  /** Its own instance properties in order, those that a record's parameters declare included. */
  readonly properties: readonly Property[];
  /** Instance fields, which servers ignore unless told otherwise. */
  readonly fields: readonly Property[];
  /** Written ones, a primary constructor included. */
  readonly constructors: readonly Constructor[];
  readonly methods: readonly Method[];
  readonly enumMembers: readonly EnumMemberDeclaration[];
  /** The named constants that its attributes and initial values are made of. Only source shows them. */
  readonly constants?: readonly NamedConstant[];
}

export type Access = "public" | "hidden" | "none";

export interface Property extends Declared {
  readonly type: TypeReference;
  readonly getter: Access;
  /** `init` counts as a setter. */
  readonly setter: Access;
  /** Only source shows it. */
  readonly isInitOnly?: true;
  /** Whether an accessor runs code of the user's, beyond reading or writing a backing field. */
  readonly isComputed: boolean;
  /** The names of what a computed setter may change, which may be other members. */
  readonly writes?: readonly string[];
  /** The field of the user's that it does nothing but read and write. */
  readonly storage?: string;
  /** What its accessors do with a value, if they do no more than that. Only source shows it. */
  readonly storing?: Storing & { readonly isInGetter?: true };
  /** What it always is, if it has only a getter, and that gives a constant. */
  readonly constant?: Constant;
  readonly isOverride: boolean;
  /** The `required` modifier. */
  readonly isRequired: boolean;
  /** From its declaration, or its backing field's. */
  readonly initializer?: Initializer;
}

export interface Parameter extends Declared {
  readonly type: TypeReference;
  readonly defaultValue?: Initializer;
  readonly isParams: boolean;
}

export interface Constructor extends Omit<Declared, "name"> {
  readonly isPublic: boolean;
  readonly parameters: readonly Parameter[];
  /** Its `: base(...)` or `: this(...)`. */
  readonly chain?: { readonly to: "base" | "this"; readonly arguments: readonly ConstructorArgument[] };
  /** Its statements of the form `Member = value`. */
  readonly assignments: ReadonlyMap<string, ConstructorValue>;
  /** Whether it has other statements too. */
  readonly doesMore: boolean;
  /** The members and parameters that it may change in other ways. If this is absent, one that `doesMore` may change any. */
  readonly writes?: readonly string[] | "anything";
  /** By parameter, what its guards and the assignment to the member of that name do with a value. */
  readonly storing?: ReadonlyMap<string, Storing>;
  /** By parameter, a statement that may throw for some of its values, and is not understood. */
  readonly unknownGuards?: ReadonlyMap<string, SourcePosition>;
}

/** A value, true for the one that was given, or false for an exception. */
type Stored = string | null | boolean;

/** What code makes of a value before it is stored. `steps` are for a string that has more than white space. */
export interface Storing {
  readonly steps: readonly TextStep[];
  readonly ofNull: Stored;
  readonly ofEmpty: Stored;
  readonly ofBlank: Stored;
}

export type ConstructorValue = Initializer | { readonly kind: "parameter"; readonly name: string };

export interface ConstructorArgument {
  readonly parameter?: string;
  readonly value: ConstructorValue;
}

export interface Method extends Declared {
  readonly isPublic: boolean;
  readonly isStatic: boolean;
  readonly isOverride: boolean;
  readonly parameters: readonly Parameter[];
  /** For the `Read` of a converter, if its code is that simple. Only source shows it. */
  readonly textReading?: TextReading;
  /** For a `Read` that only passes one value to the constructor of its type, the full name of that value's type. */
  readonly wrappedType?: string | undefined;
  /** For one that runs after deserialisation, the members that it may change, unless those may be any. */
  readonly writes?: readonly string[] | undefined;
}

export type TextStep = "Trim" | "HtmlEncode" | "ToUpper" | "ToLower" | "ToUpperInvariant" | "ToLowerInvariant";

/** What a `JsonConverter<string>` makes of JSON. */
export interface TextReading {
  /** Applied in turn to the text of a string. */
  readonly steps: readonly TextStep[];
  /** Whether it throws for all that is no string. If not, what it does then is not known. */
  readonly refusesOtherTokens: boolean;
}

export interface EnumMemberDeclaration extends Declared {
  /** Absent if it could not be evaluated. */
  readonly value?: bigint;
  /** The entry of `keepOnServer` for which it has no value. */
  readonly keptName?: string;
}
