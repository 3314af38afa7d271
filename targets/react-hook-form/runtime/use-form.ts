import { useEffect, useRef, useState } from "react";
import { type FieldValues, useForm } from "react-hook-form";
import { copyOfJson, isSameJson, type ModelSchema } from "../../js/runtime/forms/index.js";
import { FormLink } from "./link.js";
import type { AnyForm, UseFormOptions } from "./types.js";

export function useModelForm(schema: ModelSchema, options: UseFormOptions<FieldValues> = {}): AnyForm {
  const { defaultValues, values, ...others } = options;
  const fetchRecord = typeof defaultValues === "function" && !values ? defaultValues : undefined;
  const [link] = useState(() => new FormLink(schema, values ?? (fetchRecord ? undefined : defaultValues)));
  const form = useForm<FieldValues, unknown, unknown>({
    ...others,
    defaultValues: fetchRecord ? async () => link.expect(await fetchRecord()) : link.startingValues,
    resolver: (_values, _context, { names }) => link.resolve(names),
  });
  link.attach(form);

  useEffect(() => link.setOptions(others));
  useEffect(() => link.connect(), [link]);

  const loaded = useRef<unknown>(values);
  useEffect(() => {
    if (!values || isSameJson(copyOfJson(values), copyOfJson(loaded.current))) return;
    loaded.current = values;
    form.reset(values, { keepFieldsRef: true, ...form.control._options.resetOptions });
  }, [form, values]);
  return form;
}
