/**
 * What a server says of a model. Bodies are derived from this and never from rulecast's own reading, in which a lost
 * field would go untested.
 */
export interface DescribedModel {
  readonly name: string;
  readonly type: DescribedType;
  /** The fields of every object type that the model reaches. */
  readonly objects: Readonly<Record<string, readonly DescribedField[]>>;
}

export interface DescribedField {
  /** As a body has it. */
  readonly name: string;
  readonly declaredName: string;
  /** In a form, if that differs from `name`. */
  readonly postedName?: string;
  readonly type: DescribedType;
  readonly rules: readonly { readonly name: string; readonly args: readonly unknown[] }[];
}

export type DescribedType = ObjectType | CollectionType | EnumType | IntegerType | { readonly kind: PlainKind };

export type PlainKind =
  | ("string" | "char" | "boolean" | "number" | "guid" | "uri" | "bytes")
  | ("dateTime" | "date" | "time" | "file" | "any");

export interface ObjectType {
  readonly kind: "object";
  /** Its key in `objects`. */
  readonly name: string;
  /** The subtypes of a polymorphic one. */
  readonly variants?: readonly Subtype[];
}

export interface Subtype {
  readonly name: string;
  readonly discriminator: string;
  readonly value: string | number;
}

export type CollectionType =
  | { readonly kind: "list"; readonly item: DescribedType }
  | { readonly kind: "dictionary"; readonly key: DescribedType; readonly item: DescribedType };

export interface EnumType {
  readonly kind: "enum";
  readonly members: readonly { readonly name: string; readonly value: number }[];
}

export interface IntegerType {
  readonly kind: "integer";
  readonly limits: readonly [least: string, most: string];
}

/** The type of the items of a collection, however deep, or else the type itself. */
export function innermostType(type: DescribedType): DescribedType {
  return "item" in type ? innermostType(type.item) : type;
}
