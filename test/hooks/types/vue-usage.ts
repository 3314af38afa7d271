import { ref } from "vue";
import type { Order, Trip } from "./generated/js/index.js";
import {
  emptyLine,
  type FieldState,
  messagesOf,
  type OrderForm,
  setPresent,
  submitForm,
  toPayload,
  useCategoryForm,
  useOrderForm,
  useTripForm,
} from "./generated/vue/index.js";

export async function useOrders(record: Order, index: number, key: string): Promise<unknown[]> {
  const form: OrderForm = useOrderForm(record, { debounce: 100 });
  useTripForm(ref<Trip | null>(null));
  useTripForm(() => undefined);
  form.reset(record);
  form.values.billing.street = "High Street";
  form.values.lines.push(emptyLine());
  // @ts-expect-error A new row has every input.
  form.values.lines.push({});
  const fields: FieldState[] = [
    form.field("billing.street"),
    form.field(`lines.${index}.sku`),
    form.field(["gifts", key, "sku"]),
    form.field("gifts.mother.sku"),
    useCategoryForm().field("parent.parent.children.0.name"),
  ];
  // @ts-expect-error There is no such field.
  form.field("billing.city");
  // @ts-expect-error There is no such field.
  messagesOf(form, `lines.${index}.price`);
  setPresent(form, "delivery", true);
  const payloads: Order[] = [form.payload, toPayload(form)];
  const result = await submitForm(form, async (order) => order.billing?.street?.length ?? 0);
  const answer: number | false = result.status === "saved" && result.answer;
  return [fields, payloads, answer, messagesOf(form), messagesOf(form, "lines")];
}
