// Drives a composable's form in a mounted component, and reads what its last render saw.
import { entriesOf } from "../../../dist/targets/js/runtime/forms/tree/data.js";
import { stemsOf } from "../../forms/support/load.js";
import { window } from "./page.js";

const { createApp, nextTick } = await import("vue");

const options = { request: async () => true };

export function vueDriver({ js, vue, program }, model) {
  const { camel, pascal } = stemsOf(program, model);
  const rootShape = { kind: "model", schema: () => js[`${camel}Schema`] };

  function partsOf(form, data, shape, path, assign) {
    const field = form.field(path);
    const part = { path, messages: field.messages };
    const thenDraw = (work) => (value) => nextTick(void work(value));
    const parts = entriesOf(data, shape);
    if (!parts) return [{ ...part, set: thenDraw(assign) }];
    const keys = Object.keys(data);
    const edits = shape.kind !== "model" && {
      add: thenDraw(() => field.add(`k${keys.length}`)),
      remove: thenDraw(() => (shape.kind === "list" ? data.shift() : delete data[keys[0]])),
    };
    const below = parts.flatMap(([key, inner, of]) =>
      partsOf(form, inner, of, [...path, key], (value) => Reflect.set(data, key, value)),
    );
    return [{ ...part, ...edits }, ...below];
  }

  return (initial) => {
    let seen;
    function setup() {
      const form = vue[`use${pascal}Form`](initial, options);
      return () => {
        const isValid = form.isPending ? undefined : form.isValid;
        seen = { isValid, payload: form.payload, parts: partsOf(form, form.values, rootShape, []) };
      };
    }
    createApp({ setup }).mount(window.document.createElement("div"));
    return { isValid: () => seen.isValid, payload: () => seen.payload, parts: () => seen.parts };
  };
}
