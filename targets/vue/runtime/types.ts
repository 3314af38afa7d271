import type {
  FieldInfo,
  FormError,
  FormOptions,
  FormValues,
  Initial,
  PathSegment,
} from "../../js/runtime/forms/index.js";

export type UseFormOptions = FormOptions;

/** A reactive form. */
export interface ModelForm<T> {
  /** What the inputs hold, for `v-model`. It stays the same object. */
  readonly values: FormValues<T>;
  /** What to send, whether or not it is valid. */
  readonly payload: T;
  /** False while it waits for the answer to an asynchronous rule. */
  readonly isValid: boolean;
  readonly isPending: boolean;
  /** Whether `submitForm` is at work. */
  readonly isSubmitting: boolean;
  /** Whether its payload differs from the one that it started with. */
  readonly isDirty: boolean;
  /** The messages that belong to no field. */
  readonly messages: readonly string[];
  /** The same, once the form has been submitted or the server has given them. */
  readonly shownMessages: readonly string[];
  /** The state of a field, an object or a list, by a name such as `lines.0.sku`, or by the parts of one. */
  field<Name extends string>(name: FieldName<FormValues<T>, Name> | readonly PathSegment[]): FieldState;
  /** Starts afresh, from a record as the server sends it, or else from the last one. */
  reset(record?: Initial<T>): void;
}

export interface FieldState extends Pick<FieldInfo, "label" | "hint" | "placeholder" | "options"> {
  readonly name: string;
  /** Its own, not those of its parts. */
  readonly errors: readonly FormError[];
  readonly messages: readonly string[];
  /** The messages, once it is touched. */
  readonly shownMessages: readonly string[];
  /** Whether a blank would be rejected, as the rest of the form stands. */
  readonly isRequired: boolean;
  /** Whether it, or a part of it, waits for the answer to an asynchronous rule. */
  readonly isPending: boolean;
  /** Whether the user has left it or submitted the form, or the server has rejected it. */
  readonly isTouched: boolean;
  /** For `v-bind` on its input. */
  readonly attrs: InputAttributes;
  touch(): void;
  /** Adds a blank item to a list, or to a dictionary under a key. It does nothing if the key is taken. */
  add(key?: string): void;
}

export interface InputAttributes {
  readonly name: string;
  readonly "aria-required": true | undefined;
  readonly "aria-invalid": true | undefined;
  readonly onBlur: () => void;
  /** Takes the files of a file input, on which Vue allows no `v-model`. */
  readonly onChange?: (event: Event) => void;
}

/** `Name` if the values have it, and else the names that could be meant. A list of all names may have no end. */
export type FieldName<Values, Name extends string> =
  Name extends NamesAlong<Values, Name> ? Name : NamesAlong<Values, Name>;

type NamesAlong<Values, Name extends string> = Name extends `${infer First}.${infer Rest}`
  ? First extends KeyOf<Values>
    ? `${First}.${NamesAlong<MemberOf<Values, First>, Rest>}`
    : KeyOf<Values>
  : KeyOf<Values>;

type KeyOf<Values> = Values extends readonly unknown[]
  ? `${number}`
  : Values extends Blob | FileList
    ? never
    : Values extends object
      ? keyof Values & string
      : never;

type MemberOf<Values, Key> = Values extends readonly (infer Item)[] ? Item : Values[Key & keyof Values];
