import "@angular/compiler";
import { APP_ID, Injector, signal, ɵChangeDetectionScheduler, ɵEffectScheduler } from "@angular/core";
import { form } from "@angular/forms/signals";
import { schemaOfData } from "../../../dist/targets/js/runtime/forms/inputs/derived.js";
import { isOneInput } from "../../../dist/targets/js/runtime/forms/tree/build.js";
import { stemsOf } from "./load.js";

const idle = () => {};

/** As much of an application as `form()` needs. Its one effect only frees the injectors of rows that have gone. */
export function bareInjector() {
  return Injector.create({
    providers: [
      { provide: APP_ID, useValue: "test" },
      { provide: ɵChangeDetectionScheduler, useValue: { notify: idle } },
      { provide: ɵEffectScheduler, useValue: { add: idle, schedule: idle, remove: idle } },
    ],
  });
}

export function signalForm(inputs, schema, injector = bareInjector()) {
  return form(signal(inputs), schema, { injector });
}

export function signalsDriver({ js, signals, program }, model) {
  const { pascal, camel } = stemsOf(program, model);
  const schema = signals.withOptions(signals[`${camel}FormSchema`], { request: async () => true });

  function partsOf(field, shape, path) {
    if (!field) return [];
    const { value } = field();
    const part = { path, messages: signals.messagesOf(field) };
    // There is no field for undefined.
    if (isOneInput(shape)) return [{ ...part, set: (input) => value.set(input ?? null) }];
    const below = (key, inner) => partsOf(field[key], inner, [...path, key]);
    if (shape.kind === "model") {
      return [part, ...schemaOfData(shape.schema(), value()).fields.flatMap((each) => below(each.name, each.shape))];
    }
    const item = () => (shape.item.kind === "model" ? signals[`empty${shape.item.schema().name}`]() : null);
    const { keys, added, removed } = editsOf(value() ?? (shape.kind === "list" ? [] : {}));
    const items = keys.flatMap((key) => below(key, shape.item));
    // Angular loses track of the items of a list in which objects and other values change places.
    if (shape.item.kind === "any") return [part, ...items.map(({ set, ...shown }) => shown)];
    const edits = { add: () => value.set(added(item())), remove: () => value.set(removed()) };
    return [{ ...part, ...edits }, ...items];
  }

  return (initial) => {
    const tree = signalForm(signals[`empty${pascal}`](initial), schema);
    return {
      isValid: () => (tree().valid() || tree().invalid() ? tree().valid() : undefined),
      payload: () => signals.toPayload(tree),
      parts: () => partsOf(tree, { kind: "model", schema: () => js[`${camel}Schema`] }, []),
    };
  };
}

/** The keys of a list or a dictionary, and copies of it with one more item and without the first. */
export function editsOf(items) {
  if (Array.isArray(items)) {
    return { keys: [...items.keys()], added: (item) => [...items, item], removed: () => items.slice(1) };
  }
  const keys = Object.keys(items);
  return {
    keys,
    added: (item) => ({ ...items, [`k${keys.length}`]: item }),
    removed: () => Object.fromEntries(Object.entries(items).slice(1)),
  };
}
