<script setup lang="ts">
import { nextTick, ref } from "vue";
import { rowKey, submitForm, useOrderForm } from "../generated/vue/index.js";
import {
  fillRoute,
  orderSchema,
  toFormData,
  withAntiforgeryToken,
  type Initial,
  type Order as Payload,
  type SaveRequest,
} from "../generated/js/index.js";

const props = defineProps<{
  /** A record to edit. Without one, the form starts blank. */
  record?: Initial<Payload> | null | undefined;
  /** The values for the endpoint's route that the record lacks, such as `{ id: 7 }`. */
  parameters?: object | undefined;
  /** Where the server takes this model, in place of the address in `requestFor`. */
  url?: string | undefined;
}>();
const emit = defineEmits<{
  /** Gives the server's response once it has accepted the payload. */
  saved: [response: Response];
}>();

const form = useOrderForm(() => props.record);
const { values, field } = form;
const element = ref<HTMLFormElement>();
const status = ref("");

async function submit(): Promise<void> {
  if (form.isSubmitting) return;
  status.value = "";
  const result = await submitForm(form, (payload) => {
    const request = requestFor(payload, props);
    return fetch(request.url, request);
  });
  if (result.status === "saved") {
    status.value = "Saved.";
    emit("saved", result.answer);
    return;
  }
  await nextTick();
  element.value?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
}

/** A button that removes a row goes with it, and would take the focus along. */
function focusAddButton(event: Event): void {
  const list = (event.currentTarget as HTMLElement).closest("fieldset");
  list?.querySelector<HTMLElement>(":scope > .add")?.focus();
}

interface RequestSettings {
  readonly record?: Initial<Payload> | null | undefined;
  readonly parameters?: object | undefined;
  readonly url?: string | undefined;
}

function requestFor(payload: Payload, { record, parameters, url }: RequestSettings): SaveRequest<BodyInit> {
  if (record) {
    // OrdersController.Change
    return withAntiforgeryToken({
      method: "PUT",
      url: fillRoute(url ?? "/api/orders/{id}", parameters, record, payload),
      body: toFormData(orderSchema, payload),
    });
  }
  // OrdersController.Place
  return withAntiforgeryToken(
    { method: "POST", url: url ?? "/api/orders", body: toFormData(orderSchema, payload) },
  );
}
</script>

<template>
  <form ref="element" class="model-form" novalidate @submit.prevent="submit" @input="status = ''">
    <div class="field">
      <label for="order-email">Email</label>
      <p id="order-email--hint" class="hint">The receipt goes here.</p>
      <input
        id="order-email"
        aria-describedby="order-email--hint order-email--message"
        type="email"
        v-model="values.email"
        v-bind="field('email').attrs"
      >
      <p id="order-email--message" class="message" aria-live="polite">
        {{ field('email').shownMessages[0] }}
      </p>
    </div>
    <fieldset aria-describedby="order-address--message" class="group">
      <legend>Address</legend>
      <div class="field">
        <label for="order-address-street">Street</label>
        <input
          id="order-address-street"
          aria-describedby="order-address-street--message"
          type="text"
          v-model="values.address.street"
          v-bind="field('address.street').attrs"
        >
        <p id="order-address-street--message" class="message" aria-live="polite">
          {{ field('address.street').shownMessages[0] }}
        </p>
      </div>
      <div class="field">
        <label for="order-address-postcode">Postcode</label>
        <input
          id="order-address-postcode"
          aria-describedby="order-address-postcode--message"
          type="text"
          v-model="values.address.postcode"
          v-bind="field('address.postcode').attrs"
        >
        <p id="order-address-postcode--message" class="message" aria-live="polite">
          {{ field('address.postcode').shownMessages[0] }}
        </p>
      </div>
      <p id="order-address--message" class="message" aria-live="polite">
        {{ field('address').shownMessages[0] }}
      </p>
    </fieldset>
    <fieldset aria-describedby="order-lines--message" class="list">
      <legend>Lines</legend>
      <template v-for="(row, i) in values.lines" :key="rowKey(row)">
        <div class="row">
          <fieldset :aria-describedby="`order-lines-${i}--message`" class="group">
            <legend>Item {{ i + 1 }}</legend>
            <div class="field">
              <label :for="`order-lines-${i}-sku`">Product</label>
              <input
                :id="`order-lines-${i}-sku`"
                :aria-describedby="`order-lines-${i}-sku--message`"
                type="text"
                v-model="row.sku"
                v-bind="field(`lines.${i}.sku`).attrs"
              >
              <p :id="`order-lines-${i}-sku--message`" class="message" aria-live="polite">
                {{ field(`lines.${i}.sku`).shownMessages[0] }}
              </p>
            </div>
            <div class="field">
              <label :for="`order-lines-${i}-quantity`">Quantity</label>
              <input
                :id="`order-lines-${i}-quantity`"
                :aria-describedby="`order-lines-${i}-quantity--message`"
                type="number"
                v-model="row.quantity"
                v-bind="field(`lines.${i}.quantity`).attrs"
              >
              <p :id="`order-lines-${i}-quantity--message`" class="message" aria-live="polite">
                {{ field(`lines.${i}.quantity`).shownMessages[0] }}
              </p>
            </div>
            <p :id="`order-lines-${i}--message`" class="message" aria-live="polite">
              {{ field(`lines.${i}`).shownMessages[0] }}
            </p>
          </fieldset>
          <button type="button" class="remove" @click="focusAddButton($event); values.lines.splice(i, 1)">
            Remove <span class="unseen">item {{ i + 1 }}</span>
          </button>
        </div>
      </template>
      <button type="button" class="add" @click="field('lines').add()">Add item</button>
      <p id="order-lines--message" class="message" aria-live="polite">
        {{ field('lines').shownMessages[0] }}
      </p>
    </fieldset>
    <div class="field">
      <label for="order-delivery">Delivery</label>
      <select
        id="order-delivery"
        aria-describedby="order-delivery--message"
        v-model="values.delivery"
        v-bind="field('delivery').attrs"
      >
        <option :value="0">Standard</option>
        <option :value="1">Express</option>
      </select>
      <p id="order-delivery--message" class="message" aria-live="polite">
        {{ field('delivery').shownMessages[0] }}
      </p>
    </div>
    <div class="field">
      <label for="order-deliveryDay">Delivery day</label>
      <input
        id="order-deliveryDay"
        aria-describedby="order-deliveryDay--message"
        type="date"
        v-model="values.deliveryDay"
        v-bind="field('deliveryDay').attrs"
      >
      <p id="order-deliveryDay--message" class="message" aria-live="polite">
        {{ field('deliveryDay').shownMessages[0] }}
      </p>
    </div>
    <div class="field">
      <label for="order-phone">Phone</label>
      <p id="order-phone--hint" class="hint">For the courier.</p>
      <input
        id="order-phone"
        aria-describedby="order-phone--hint order-phone--message"
        type="tel"
        v-model="values.phone"
        v-bind="field('phone').attrs"
      >
      <p id="order-phone--message" class="message" aria-live="polite">
        {{ field('phone').shownMessages[0] }}
      </p>
    </div>
    <div class="field">
      <label for="order-callAt">Best time to call</label>
      <p id="order-callAt--hint" class="hint">In your own time zone.</p>
      <input
        id="order-callAt"
        aria-describedby="order-callAt--hint order-callAt--message"
        type="datetime-local"
        v-model="values.callAt"
        v-bind="field('callAt').attrs"
      >
      <p id="order-callAt--message" class="message" aria-live="polite">
        {{ field('callAt').shownMessages[0] }}
      </p>
    </div>
    <div class="field">
      <label for="order-wrapping">Wrapping</label>
      <select
        id="order-wrapping"
        aria-describedby="order-wrapping--message"
        v-model="values.wrapping"
        v-bind="field('wrapping').attrs"
      >
        <option value="None">None</option>
        <option value="Paper">Paper</option>
        <option value="Gift box">Gift box</option>
      </select>
      <p id="order-wrapping--message" class="message" aria-live="polite">
        {{ field('wrapping').shownMessages[0] }}
      </p>
    </div>
    <div class="field">
      <label for="order-picture">Picture for the card</label>
      <p id="order-picture--hint" class="hint">A PNG or JPEG of up to 100 kB.</p>
      <input
        id="order-picture"
        aria-describedby="order-picture--hint order-picture--message"
        type="file"
        v-bind="field('picture').attrs"
      >
      <p id="order-picture--message" class="message" aria-live="polite">
        {{ field('picture').shownMessages[0] }}
      </p>
    </div>
    <div class="field">
      <label for="order-coupon">Coupon</label>
      <p id="order-coupon--hint" class="hint">Try WELCOME.</p>
      <input
        id="order-coupon"
        aria-describedby="order-coupon--hint order-coupon--message"
        type="text"
        v-model="values.coupon"
        v-bind="field('coupon').attrs"
      >
      <p id="order-coupon--message" class="message" aria-live="polite">
        {{ field('coupon').shownMessages[0] }}
      </p>
    </div>
    <div class="summary" role="alert">
      <p v-for="message in form.shownMessages" :key="message">{{ message }}</p>
    </div>
    <button type="submit">Submit</button>
    <p class="status" role="status">{{ status }}</p>
  </form>
</template>

<style src="./form.css"></style>
