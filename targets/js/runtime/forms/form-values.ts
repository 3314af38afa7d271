/** What the inputs of a model hold. A blank is `""`, and a number may be the text that was typed. */
export type FormValues<T> = unknown extends T ? T : [T] extends [null | undefined] ? T : InputOf<NonNullable<T>, T>;

type InputOf<Value, Declared> = [Value] extends [Blob]
  ? File | FileList | null
  : [Value] extends [boolean]
    ? boolean | Extract<Declared, null>
    : [Value] extends [string | number]
      ? TextInputOf<Value>
      : PartValues<Value>;

/** One literal stays as it is, so that a discriminator tells the values of derived models apart. */
type TextInputOf<Value> = true extends IsOneLiteral<Value, Value> ? Value | "" : Extract<Value, number> | string;

type IsOneLiteral<Each, All> = number extends All
  ? false
  : Each extends unknown
    ? [All] extends [Each]
      ? true
      : false
    : never;

type PartValues<T> = T extends readonly (infer Item)[]
  ? [NonNullable<Item>] extends [Blob]
    ? File[] | FileList
    : FormValues<Item>[]
  : T extends object
    ? MemberValues<T, UnusedNames<T>>
    : T;

/** A base model declares the discriminator of its derived ones as never being there. */
type UnusedNames<T> = { [Name in keyof T]-?: [T[Name]] extends [undefined] ? Name : never }[keyof T];

type MemberValues<T, Unused extends keyof T> = [Unused] extends [never]
  ? { -readonly [Name in keyof T]-?: FormValues<T[Name]> }
  : { -readonly [Name in Exclude<keyof T, Unused>]: FormValues<T[Name]> } & { [Name in Unused]?: undefined };
