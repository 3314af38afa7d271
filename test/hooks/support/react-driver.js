// Drives a hook's form, drawn from its schema, and reads only what react-hook-form shows.
import { entriesOf } from "../../../dist/targets/js/runtime/forms/tree/data.js";
import { canBeRegistered } from "../../../dist/targets/react-hook-form/runtime/names.js";
import { stemsOf } from "../../forms/support/load.js";
import { h, render, settled } from "./react.js";

const { useFieldArray } = await import("react-hook-form");

const options = { mode: "onChange", request: async () => true, debounce: 0 };

/** The form that is edited, and the fresh one that it is compared with, are among the last few. */
const keptPages = 12;
const pages = [];

export function reactDriver({ js, react, program }, model) {
  const { camel, pascal } = stemsOf(program, model);
  const schema = js[`${camel}Schema`];
  const rootShape = { kind: "model", schema: () => schema };

  return async (defaultValues) => {
    const rowEdits = new Map();
    const partsIn = (data, shape) => entriesOf(data, shape)?.filter(([key]) => canBeRegistered(String(key)));

    function ObjectRows({ form, name, shape }) {
      const { fields, append, remove } = useFieldArray({ control: form.control, name });
      rowEdits.set(name, { add: () => append(js.initialValuesOf(shape.item.schema())), remove: () => remove(0) });
      return fields.map(({ id }, index) => h(Part, { key: id, form, name: `${name}.${index}`, shape: shape.item }));
    }

    function ValueRows({ form, name, shape }) {
      const { rows, add, remove } = react.useRows(form, name);
      rowEdits.set(name, { add: () => add(`k${rows.length}`), remove: () => remove(0) });
      return rows.map(({ id, key }) => h(Part, { key: id, form, name: `${name}.${key}`, shape: shape.item }));
    }

    function Part({ form, name, shape }) {
      const parts = partsIn(name ? form.getValues(name) : form.getValues(), shape);
      if (!parts) return h("textarea", form.register(name));
      const isObjectList = shape.kind === "list" && shape.item.kind === "model";
      if (shape.kind !== "model") return h(isObjectList ? ObjectRows : ValueRows, { form, name, shape });
      return parts.map(([key, , inner]) => h(Part, { key, form, name: name ? `${name}.${key}` : key, shape: inner }));
    }

    let isPending;
    const page = await render(
      () => react[`use${pascal}Form`]({ ...options, defaultValues }),
      (form) => {
        // Reading these subscribes to them.
        void [form.formState.errors, form.formState.isValid];
        isPending = react.useField(form).isPending;
        return [h(Part, { form, name: "", shape: rootShape })];
      },
    );
    pages.push(page);
    if (pages.length > keptPages) await pages.shift().unmount();
    const { form } = page;

    async function change(work) {
      await settled(work);
      while (isPending) await settled();
    }
    const showAll = () => change(() => form.trigger());
    await showAll();

    function partsOf(data, shape, path) {
      const name = path.join(".");
      const part = { path, messages: react.messagesOf(form, name || undefined) };
      const parts = partsIn(data, shape);
      // Only this field is validated, so the errors of the others must follow by themselves.
      const set = (value) => change(() => form.setValue(name, value, { shouldValidate: true }));
      if (!parts) return [{ ...part, set }];
      const rows = shape.kind !== "model" && rowEdits.get(name);
      // A new row shows no errors until it is validated.
      const edits = rows && { add: () => change(rows.add).then(showAll), remove: () => change(rows.remove) };
      return [{ ...part, ...edits }, ...parts.flatMap(([key, inner, of]) => partsOf(inner, of, [...path, key]))];
    }

    return {
      isValid: () => form.formState.isValid,
      payload: () => react.toPayload(form),
      parts: () => partsOf(form.getValues(), rootShape, []),
    };
  };
}
