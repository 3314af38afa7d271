/** What an application adds to the forms of a model while it runs. `validateX` keeps to the server's own rules. */
import { type JsonObject, own } from "../json.js";
import type { ModelSchema } from "../schema.js";
import { recheckOpenForms } from "./open-forms.js";
import { asyncRule } from "./rules/inquiry.js";
import { type Additions, planOf, revisePlan } from "./rules/plan.js";

type Name<T> = keyof T & string;

/** A form's payload while it is being filled in. */
export type Draft<T> = { readonly [Field in keyof T]?: T[Field] | null };

export interface AddedRule<T, Field extends Name<T>> {
  /** The `rule` of its errors. */
  readonly name: string;
  /** Without it, the error goes on the model. */
  readonly field?: Field;
  /** The other fields that it looks at; all, unless told. */
  readonly reads?: readonly Name<T>[];
  /** Gives the message if the value is refused. */
  readonly check: (value: Draft<T>[Field], model: Draft<T>) => string | null | undefined;
}

export interface AddedAsyncRule<T, Field extends Name<T>> {
  readonly name: string;
  readonly field: Field;
  /** The other fields whose change has it asked again; none, unless told. */
  readonly reads?: readonly Name<T>[];
  readonly check: (
    value: NonNullable<T[Field]>,
    model: Draft<T>,
    signal: AbortSignal,
  ) => Promise<string | null | undefined>;
}

/** Each of these functions gives one that takes its addition away again. */
export function addRule<T, Field extends Name<T>>(schema: ModelSchema<T>, rule: AddedRule<T, Field>): () => void {
  const { name, field, check } = rule;
  const reads = rule.reads ?? schema.fields.map((each) => each.name);
  assertFields(schema, [field, ...reads]);
  return add(schema, "checks", {
    ...(field === undefined ? {} : { field }),
    reads,
    run: (_subject, report, _model, json) => {
      const message = check((field === undefined ? undefined : own(json, field)) as Draft<T>[Field], json as Draft<T>);
      if (message) report.fail(field ?? [], name, message);
    },
  });
}

export function addAsyncRule<T, Field extends Name<T>>(
  schema: ModelSchema<T>,
  rule: AddedAsyncRule<T, Field>,
): () => void {
  const { name, field, reads = [], check } = rule;
  assertFields(schema, [field, ...reads]);
  const ask = async (json: JsonObject, signal: AbortSignal): Promise<string | undefined> =>
    (await check(own(json, field) as NonNullable<T[Field]>, json as Draft<T>, signal)) ?? undefined;
  return add(schema, "asyncRules", asyncRule({ name, field, reads, ask }));
}

/** Rewords the errors of a rule, on one field or on all. The latest replacement wins. */
export function replaceMessage<T>(
  schema: ModelSchema<T>,
  { field, rule }: { readonly field?: Name<T>; readonly rule: string },
  message: string | ((original: string) => string),
): () => void {
  assertFields(schema, [field]);
  return add(schema, "replacements", { field, rule, message: typeof message === "string" ? () => message : message });
}

function assertFields({ name, fields }: ModelSchema, names: readonly (string | undefined)[]): void {
  const known = new Set(fields.map((field) => field.name));
  const unknown = names.find((each) => each !== undefined && !known.has(each));
  if (unknown !== undefined) throw new Error(`${name} has no field "${unknown}". It has: ${[...known].join(", ")}.`);
}

function add<Kind extends keyof Additions>(
  schema: ModelSchema,
  kind: Kind,
  addition: Additions[Kind][number],
): () => void {
  const revise = (change: (items: readonly unknown[]) => unknown[]): void => {
    const { additions } = planOf(schema);
    revisePlan(schema, { ...additions, [kind]: change(additions[kind]) });
    recheckOpenForms();
  };
  revise((items) => [...items, addition]);
  return () => revise((items) => items.filter((item) => item !== addition));
}
