import { useFieldArray, useFormContext } from "react-hook-form";
import type { Order, Trip } from "./generated/js/index.js";
import {
  emptyCash,
  emptyLine,
  messagesOf,
  type OrderForm,
  type OrderValues,
  setPresent,
  submitForm,
  toPayload,
  useCategoryForm,
  useCheckoutForm,
  useField,
  useOrderForm,
  usePassportForm,
  useTripForm,
} from "./generated/react-hook-form/index.js";

export async function useOrders(record: Order, later: Trip | undefined): Promise<unknown[]> {
  const form: OrderForm = useOrderForm({ defaultValues: record, mode: "onTouched", debounce: 100 });
  useTripForm({ values: later, defaultValues: async () => ({ title: "Alps" }) });
  form.reset(record);
  form.reset(form.getValues());
  form.reset();
  form.register("lines.0.quantity");
  // @ts-expect-error There is no such field.
  form.register("lines.0.price");
  // @ts-expect-error The generated resolver cannot be replaced.
  useOrderForm({ resolver: undefined });
  useFieldArray({ control: form.control, name: "lines" }).append(emptyLine({ sku: "ABC" }));
  form.handleSubmit((order) => {
    const quantity: number | undefined = order.lines?.[0]?.quantity;
    return quantity;
  });
  setPresent(form, "delivery", true);
  // @ts-expect-error There is no such field.
  useField(form, "billing.city");
  const payload: Order = toPayload(form);
  const result = await submitForm(form, async (order) => order.billing?.street?.length ?? 0);
  const answer: number | false = result.status === "saved" && result.answer;
  const message: string | undefined = form.formState.errors.lines?.[0]?.sku?.message;
  const context = useFormContext<OrderValues>();
  return [payload, answer, message, messagesOf(form, "lines"), useField(context, "billing.street").isRequired];
}

export function useOthers(file: File): unknown {
  useCategoryForm().register("name");
  usePassportForm().setValue("visas", [file]);
  const checkout = useCheckoutForm();
  checkout.setValue("payment", emptyCash());
  const payment = checkout.getValues("payment");
  return payment.kind === "card" && payment.number;
}
