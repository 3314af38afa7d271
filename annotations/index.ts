/**
 * `rulecast/annotations`: rules for a TypeScript server that has no validation library. They do nothing when the
 * program runs. The compiler reads them, and the server enforces them by importing the generated validator.
 */

/** Works as a standard decorator and as an experimental one, on a field whose type it fits. */
export interface FieldDecorator<Value = unknown> {
  <This, Field extends Value | null | undefined>(
    value: undefined,
    context: ClassFieldDecoratorContext<This, Field>,
  ): void;
  <Name extends string>(prototype: { [Key in Name]?: Value | null | undefined }, name: Name): void;
}

export type ModelDecorator<Model = unknown> = (
  type: abstract new (...args: never[]) => Model,
  context?: ClassDecoratorContext,
) => void;

/** A message, or options with one. In a message, `{0}` is the field's label, and `{1}` onwards are the limits. */
export type Options<More = unknown> = string | ({ readonly errorMessage?: string } & More);

type Sized = string | readonly unknown[] | Readonly<Record<string, unknown>>;

export interface DisplayOptions {
  readonly name?: string;
  readonly description?: string;
  /** A placeholder. */
  readonly prompt?: string;
  readonly order?: number;
}

export type DataTypeName =
  | ("Text" | "MultilineText" | "Html" | "Password" | "EmailAddress" | "PhoneNumber" | "Url" | "ImageUrl")
  | ("Date" | "DateTime" | "Time" | "Duration" | "Currency" | "CreditCard" | "PostalCode");

const inert = () => (): void => {};

/** Refuses a missing value, null, and text that is empty or white space. */
export const Required: (options?: Options<{ allowEmptyStrings?: boolean }>) => FieldDecorator = inert;

export const StringLength: (maximum: number, options?: Options<{ minimumLength?: number }>) => FieldDecorator<string> =
  inert;

export const MinLength: (length: number, options?: Options) => FieldDecorator<Sized> = inert;

export const MaxLength: (length: number, options?: Options) => FieldDecorator<Sized> = inert;

export const Range: (
  minimum: number,
  maximum: number,
  options?: Options<{ minimumIsExclusive?: boolean; maximumIsExclusive?: boolean }>,
) => FieldDecorator<number> = inert;

/** A .NET pattern, whose first match must span the value. Of a RegExp, the source and the flags `ims` are taken. */
export const RegularExpression: (pattern: string | RegExp, options?: Options) => FieldDecorator<string | number> =
  inert;

export const EmailAddress: (options?: Options) => FieldDecorator<string> = inert;

export const Phone: (options?: Options) => FieldDecorator<string> = inert;

export const Url: (options?: Options) => FieldDecorator<string> = inert;

export const CreditCard: (options?: Options) => FieldDecorator<string> = inert;

/** Must equal another field. */
export const Compare: (other: string, options?: Options) => FieldDecorator = inert;

/** The field's label in messages and forms. */
export const Display: (name: string | DisplayOptions) => FieldDecorator = inert;

/** Chooses the input in a form. It refuses nothing. */
export const DataType: (type: DataTypeName) => FieldDecorator = inert;

/** Text in the 36-character form with hyphens. */
export const Guid: (options?: Options) => FieldDecorator<string> = inert;

/** Refuses a missing value, null, 0, false, empty text and the GUID of zeros. */
export const NonDefault: (options?: Options) => FieldDecorator = inert;

/** Must differ from another field, if it has a value. */
export const NotEqualTo: (other: string, options?: Options) => FieldDecorator = inert;

type Choice = string | number | boolean | null;

/** Required while another field has one of these values or, without any, while it is filled in or true. */
export const RequiredIf: (other: string, values?: Choice | readonly Choice[], options?: Options) => FieldDecorator =
  inert;

/** One of these fields must be filled in. On a field, that field is one of them, and gets the error. */
export const AtLeastOneRequired: {
  (fields: readonly string[], options?: Options): FieldDecorator & ModelDecorator;
  (...fields: string[]): FieldDecorator & ModelDecorator;
} = inert;

/** Forms ask this address while the user types, as for ASP.NET's `[Remote]`. Validators do not. */
export const Remote: (
  url: string,
  options?: Options<{ httpMethod?: "GET" | "POST"; additionalFields?: readonly string[] }>,
) => FieldDecorator = inert;

/**
 * A rule of your own, whose code is carried into the output. It gives true to accept, and false or a message to
 * refuse. On a field it is called unless the value is missing or null; on a class, once the fields are valid.
 */
export const Rule: <Value, Model = Record<string, unknown>>(
  check: (value: Value, model: Model) => boolean | string,
  options?: Options<{ field?: string }>,
) => FieldDecorator<Value> & ModelDecorator<Value> = inert;
