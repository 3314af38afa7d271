import {
  computed,
  DestroyRef,
  Injector,
  inject,
  type ResourceRef,
  resourceFromSnapshots,
  untracked,
} from "@angular/core";
import {
  apply,
  applyEach,
  applyWhenValue,
  createMetadataKey,
  type FieldTree,
  max,
  metadata,
  min,
  REQUIRED,
  readonly,
  type Schema,
  type SchemaPath,
  schema,
  validate,
  validateAsync,
} from "@angular/forms/signals";
import {
  type FieldSchema,
  type FormOptions,
  isOneInput,
  type ModelSchema,
  type Shape,
  schemaOfData,
} from "../../js/runtime/forms/index.js";
import { validationErrorOf } from "./errors.js";
import { LiveField, liveFieldKey, liveFieldOf, type Verdict } from "./live-field.js";
import { type AnyField, LiveForm } from "./live-form.js";
import { adaptToPickers } from "./pickers.js";

type Path<T = unknown> = SchemaPath<T>;

const optionsKey = /* @__PURE__ */ createMetadataKey<FormOptions>();

/** The schema that `form()` takes. It can also be applied to a part of a larger form. */
export function formSchemaOf<Inputs>(model: ModelSchema): Schema<Inputs> {
  return schema<unknown>((root) => {
    const destroyRef = inject(DestroyRef);
    // It reads no signal, and so runs once for each field that the schema is applied to.
    metadata(root, liveFieldKey, ({ fieldTree, state }) =>
      untracked(() => {
        const form = new LiveForm(fieldTree as AnyField, model, state.metadata(optionsKey)?.());
        if (!destroyRef.destroyed) destroyRef.onDestroy(() => form.core.close());
        return new LiveField(form, fieldTree as AnyField);
      }),
    );
    showErrors(root);
    apply(root, new FieldRules(root, inject(Injector)).of(model));
  });
}

/** The same schema, with its own HTTP client or timing for asynchronous rules. */
export function withOptions<Inputs>(formSchema: Schema<Inputs>, options: FormOptions): Schema<Inputs> {
  return schema<unknown>((root) => {
    metadata(root, optionsKey, () => options);
    apply(root, formSchema as Schema<unknown>);
  });
}

/** Has each field below a root show what its node says. */
class FieldRules {
  readonly #root: Path;
  readonly #injector: Injector;
  /** Angular ends a recursion when it meets the same schema again. */
  readonly #byModel = new Map<ModelSchema, Schema<unknown>>();

  constructor(root: Path, injector: Injector) {
    this.#root = root;
    this.#injector = injector;
  }

  of(model: ModelSchema): Schema<unknown> {
    const rules =
      this.#byModel.get(model) ??
      schema<unknown>((path) => {
        for (const field of model.fields) this.#describeField(Reflect.get(path, field.name), field);
      });
    this.#byModel.set(model, rules);
    return rules;
  }

  #describeField(path: Path, { shape, limits = {}, readOnly }: FieldSchema): void {
    this.#describe(path, shape);
    if (readOnly) readonly(path);
    showPending(path);
    // On a checkbox, being required would mean having to be ticked.
    if (isOneInput(shape) && shape.kind !== "boolean") {
      metadata(path, REQUIRED, (context) => verdictIn(context)?.isRequired ?? false);
    }
    if (shape.kind !== "integer" && shape.kind !== "number") return;
    // Without an error, these only set the limit that an input shows.
    if (limits.min !== undefined) min(path as Path<number>, limits.min, { error: [] });
    if (limits.max !== undefined) max(path as Path<number>, limits.max, { error: [] });
  }

  #describe(path: Path, shape: Shape): void {
    // A field stays in one form. Were it to follow the path to the root, each edit would have that checked.
    metadata(path, liveFieldKey, ({ fieldTree, stateOf }) =>
      untracked(() => {
        if (shape.kind === "text" && shape.codec) adaptToPickers((fieldTree as FieldTree<unknown>)(), this.#injector);
        const form = stateOf(this.#root).metadata(liveFieldKey)?.()?.form;
        return form && new LiveField(form, fieldTree as AnyField);
      }),
    );
    showErrors(path);
    if (shape.kind === "model") this.#describeModel(path, shape.schema());
    else if ("item" in shape && !isOneInput(shape)) {
      applyEach(path as Path<unknown[]>, (item) => this.#describe(item, shape.item));
    }
  }

  #describeModel(path: Path, declared: ModelSchema): void {
    if (!declared.derived) apply(path, this.of(declared));
    else {
      for (const model of [declared, ...declared.derived()]) {
        applyWhenValue(path, (value) => schemaOfData(declared, value) === model, this.of(model));
      }
    }
  }
}

function verdictIn({ fieldTree }: { readonly fieldTree: unknown }): Verdict | undefined {
  return liveFieldOf(fieldTree as AnyField)?.verdict();
}

function showErrors(path: Path): void {
  validate(path, (context) => verdictIn(context)?.errors.map(validationErrorOf));
}

/** The node asks the question and files the answer. Angular needs only a resource that is loading meanwhile. */
function showPending(path: Path): void {
  validateAsync(path, {
    params: (context) => verdictIn(context)?.isPending === true,
    factory: loadingWhile,
    onSuccess: () => undefined,
    onError: () => undefined,
  });
}

function loadingWhile(isPending: () => boolean | undefined): ResourceRef<undefined> {
  const snapshot = computed(() => ({ status: isPending() ? "loading" : "idle", value: undefined }) as const);
  // Angular 21 asks for a writable one, and only reads it.
  return resourceFromSnapshots(snapshot) as ResourceRef<undefined>;
}
