/** What users' templates are given. Keys may be added; none is changed or taken away. */
import type { Code } from "../compiler/emit/code.js";

export type TemplateContexts = {
  "js/model": ModelFileContext;
  "js/model-declarations": ModelFileContext & DeclarationsData;
  "angular/form": ModelFileContext & AngularData;
  "angular-signals/form": ModelFileContext & SignalsData;
  "knockout/view-model": ModelFileContext & KnockoutData;
  "knockout/view-model-declarations": ModelFileContext & KnockoutDeclarationsData;
  "react-hook-form/form": ModelFileContext & HookData;
  "react-hook-form/form-declarations": ModelFileContext & HookDeclarationsData;
  "vue/form": ModelFileContext & HookData;
  "vue/form-declarations": ModelFileContext & HookDeclarationsData;
  /** A file of your own target that has `[model]` in its name. */
  ownModelFile: ModelFileContext;
  /** Any other file of your own target. */
  ownFile: FileContext & { models: ModelContext[] };
};

/** What every template of a JavaScript or TypeScript file gets, and the partial `frame` prints. */
export type FileContext = { header: Code; lintersOff: Code; imports: Code | false };

export type ModelFileContext = FileContext & { model: ModelContext };

export type ModelContext = {
  /** The identifier `Order`, which is also its type's. */
  name: Code;
  /** The identifier `order`, to be given a suffix. */
  camelName: Code;
  /** What stands for `[model]` in file names. */
  file: Code;
  /** The identifiers `validateOrder` and `orderSchema`, which `js/index.js` exports. */
  validator: Code;
  schema: Code;
  /** A doc comment. */
  doc: Code | undefined;
  fields: FieldContext[];
};

export type FieldContext = {
  /** The JSON name as a string literal, as the key of an object, and as `.name` or `["a name"]`. */
  name: Code;
  key: Code;
  access: Code;
  /** A string literal. */
  label: Code;
  doc: Code | undefined;
  /** One of these is true. */
  is: Record<"text" | "number" | "boolean" | "choice" | "model" | "list" | "dictionary" | "other", boolean>;
  required: boolean;
  /** An object literal, such as `{ required: true, minLength: 3 }`. */
  limits: Code;
  /** The `name` of the model that it holds, alone or in a collection. */
  holds: Code | undefined;
};

/** A member of a TypeScript type. */
type Member = { doc: Code | undefined; name: Code; type: Code };

type OptionalMember = Member & { optional: boolean };

type Identifiers<Name extends string> = Record<Name, Code>;

export type DeclarationsData = Identifiers<"type" | "validator" | "schema" | "resultType" | "schemaType"> & {
  doc: Code | undefined;
  fields: OptionalMember[];
};

export type AngularData = Identifiers<"type" | "schema" | "controls" | "form" | "create" | "validators"> & {
  fields: OptionalMember[];
  runtime: Identifiers<"ModelForm" | "Initial" | "FormOptions" | "createForm" | "validatorsOf">;
};

export type SignalsData = Identifiers<"type" | "schema" | "inputs" | "formSchema" | "empty"> & {
  fields: OptionalMember[];
  runtime: Identifiers<"InputsFor" | "Initial" | "formSchemaOf" | "startingInputs">;
};

export type KnockoutData = Identifiers<"name" | "base" | "schema"> & {
  /** Statements, each of which makes one observable. */
  fields: Code[];
};

export type KnockoutDeclarationsData = Identifiers<"name" | "base" | "type" | "Initial" | "FormOptions"> & {
  doc: Code | undefined;
  fields: Member[];
};

export type HookData = Identifiers<"use" | "empty" | "schema"> & {
  runtime: Identifiers<"useModelForm" | "emptyValues">;
};

export type HookDeclarationsData = Identifiers<"use" | "empty" | "type" | "form" | "values"> & {
  runtime: Identifiers<"ModelForm" | "UseFormOptions" | "FormValues" | "Initial">;
};
