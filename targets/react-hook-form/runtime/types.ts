import type { Control, FieldValues, KeepStateOptions, UseFormProps, UseFormReturn } from "react-hook-form";
import type { FormOptions, FormValues, Initial } from "../../js/runtime/forms/index.js";

export type ValuesOf<T> = FormValues<T> extends infer Values extends FieldValues ? Values : never;

/** A record as the server sends it, any part of one, or what the inputs hold. */
export type RecordOf<T> = Initial<T> | ValuesOf<T>;

type ReplacedOptions =
  "defaultValues" | "values" | "resolver" | "validate" | "formControl" | "shouldUseNativeValidation";

/** Those of `useForm`, and those of every generated form. */
export interface UseFormOptions<T> extends FormOptions, Omit<UseFormProps<ValuesOf<T>, unknown, T>, ReplacedOptions> {
  readonly defaultValues?: RecordOf<T> | (() => Promise<RecordOf<T>>) | null | undefined;
  /** The form starts afresh whenever this is another record. */
  readonly values?: RecordOf<T> | null | undefined;
}

/** react-hook-form's own form object, whose `reset` also takes a record. */
export type ModelForm<T> = UseFormReturn<ValuesOf<T>, unknown, T> & {
  reset(record?: Initial<T>, options?: KeepStateOptions): void;
};

/** A generated form, or what `useFormContext` gives below one. */
export interface HasControl<Values extends FieldValues, T> {
  readonly control: Control<Values, unknown, T>;
}

/** A form of any model, as the runtime sees it. */
export type AnyForm = UseFormReturn<FieldValues, unknown, unknown>;
