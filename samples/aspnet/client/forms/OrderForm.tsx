"use client";

import {
  type ComponentProps,
  Fragment,
  type ReactNode,
  type SyntheticEvent,
  useState,
} from "react";
import {
  type FieldArrayPath,
  type FieldPath,
  FormProvider,
  type UseFieldArrayReturn,
  useFieldArray,
  useFormContext,
} from "react-hook-form";
import { emptyOrderLine, submitForm, useField, useOrderForm, type OrderValues as Values } from "../generated/react-hook-form/index.js";
import {
  fillRoute,
  orderSchema,
  toFormData,
  withAntiforgeryToken,
  type Initial,
  type Order as Payload,
  type SaveRequest,
} from "../generated/js/index.js";
import "./form.css";

export interface OrderFormProps {
  /** A record to edit. Without one, the form starts blank. */
  readonly record?: Initial<Payload> | null | undefined;
  /** The values for the endpoint's route that the record lacks, such as `{ id: 7 }`. */
  readonly parameters?: object | undefined;
  /** Where the server takes this model, in place of the address in `requestFor`. */
  readonly url?: string | undefined;
  /** Gets the server's response once it has accepted the payload. */
  readonly onSaved?: ((response: Response) => void) | undefined;
}

export function OrderForm({ record, parameters, url, onSaved }: OrderFormProps) {
  const form = useOrderForm({ mode: "onTouched", values: record ?? {} });
  const [status, setStatus] = useState("");

  async function submit(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    // A second click joins the submission that is under way. Only the first announces its result.
    let isSender = false;
    setStatus("");
    const result = await submitForm(form, (payload) => {
      isSender = true;
      const request = requestFor(payload, { record, parameters, url });
      return fetch(request.url, request);
    });
    if (result.status !== "saved" || !isSender) return;
    setStatus("Saved.");
    onSaved?.(result.answer);
  }

  return (
    <FormProvider {...form}>
      <form className="model-form" noValidate onSubmit={submit} onChange={() => setStatus("")}>
        <div className="field">
          <label htmlFor="order-email">Email</label>
          <p id="order-email--hint" className="hint">The receipt goes here.</p>
          <Input
            id="order-email"
            aria-describedby="order-email--hint order-email--message"
            type="email"
            name="email"
          />
          <Message id="order-email--message" className="message" aria-live="polite" name="email" />
        </div>
        <fieldset aria-describedby="order-address--message" className="group">
          <legend>Address</legend>
          <div className="field">
            <label htmlFor="order-address-street">Street</label>
            <Input
              id="order-address-street"
              aria-describedby="order-address-street--message"
              type="text"
              name="address.street"
            />
            <Message
              id="order-address-street--message"
              className="message"
              aria-live="polite"
              name="address.street"
            />
          </div>
          <div className="field">
            <label htmlFor="order-address-postcode">Postcode</label>
            <Input
              id="order-address-postcode"
              aria-describedby="order-address-postcode--message"
              type="text"
              name="address.postcode"
            />
            <Message
              id="order-address-postcode--message"
              className="message"
              aria-live="polite"
              name="address.postcode"
            />
          </div>
          <Message id="order-address--message" className="message" aria-live="polite" name="address" />
        </fieldset>
        <fieldset aria-describedby="order-lines--message" className="list">
          <legend>Lines</legend>
          <ObjectRows name="lines">
            {(rows) => (
              <>
                {rows.fields.map((row, i) => (
                  <Fragment key={row.id}>
                    <div className="row">
                      <fieldset aria-describedby={`order-lines-${i}--message`} className="group">
                        <legend>Item {i + 1}</legend>
                        <div className="field">
                          <label htmlFor={`order-lines-${i}-sku`}>Product</label>
                          <Input
                            id={`order-lines-${i}-sku`}
                            aria-describedby={`order-lines-${i}-sku--message`}
                            type="text"
                            name={`lines.${i}.sku`}
                          />
                          <Message
                            id={`order-lines-${i}-sku--message`}
                            className="message"
                            aria-live="polite"
                            name={`lines.${i}.sku`}
                          />
                        </div>
                        <div className="field">
                          <label htmlFor={`order-lines-${i}-quantity`}>Quantity</label>
                          <Input
                            id={`order-lines-${i}-quantity`}
                            aria-describedby={`order-lines-${i}-quantity--message`}
                            type="number"
                            name={`lines.${i}.quantity`}
                          />
                          <Message
                            id={`order-lines-${i}-quantity--message`}
                            className="message"
                            aria-live="polite"
                            name={`lines.${i}.quantity`}
                          />
                        </div>
                        <Message
                          id={`order-lines-${i}--message`}
                          className="message"
                          aria-live="polite"
                          name={`lines.${i}`}
                        />
                      </fieldset>
                      <button type="button" className="remove" onClick={(event) => removeRow(rows, i, event)}>
                        Remove <span className="unseen">item {i + 1}</span>
                      </button>
                    </div>
                  </Fragment>
                ))}
                <button type="button" className="add" onClick={() => rows.append(emptyOrderLine())}>
                  Add item
                </button>
              </>
            )}
          </ObjectRows>
          <Message id="order-lines--message" className="message" aria-live="polite" name="lines" />
        </fieldset>
        <div className="field">
          <label htmlFor="order-delivery">Delivery</label>
          <Select id="order-delivery" aria-describedby="order-delivery--message" name="delivery">
            <option value="0">Standard</option>
            <option value="1">Express</option>
          </Select>
          <Message id="order-delivery--message" className="message" aria-live="polite" name="delivery" />
        </div>
        <div className="field">
          <label htmlFor="order-deliveryDay">Delivery day</label>
          <Input
            id="order-deliveryDay"
            aria-describedby="order-deliveryDay--message"
            type="date"
            name="deliveryDay"
          />
          <Message id="order-deliveryDay--message" className="message" aria-live="polite" name="deliveryDay" />
        </div>
        <div className="field">
          <label htmlFor="order-phone">Phone</label>
          <p id="order-phone--hint" className="hint">For the courier.</p>
          <Input
            id="order-phone"
            aria-describedby="order-phone--hint order-phone--message"
            type="tel"
            name="phone"
          />
          <Message id="order-phone--message" className="message" aria-live="polite" name="phone" />
        </div>
        <div className="field">
          <label htmlFor="order-callAt">Best time to call</label>
          <p id="order-callAt--hint" className="hint">In your own time zone.</p>
          <Input
            id="order-callAt"
            aria-describedby="order-callAt--hint order-callAt--message"
            type="datetime-local"
            name="callAt"
          />
          <Message id="order-callAt--message" className="message" aria-live="polite" name="callAt" />
        </div>
        <div className="field">
          <label htmlFor="order-wrapping">Wrapping</label>
          <Select id="order-wrapping" aria-describedby="order-wrapping--message" name="wrapping">
            <option value="None">None</option>
            <option value="Paper">Paper</option>
            <option value="Gift box">Gift box</option>
          </Select>
          <Message id="order-wrapping--message" className="message" aria-live="polite" name="wrapping" />
        </div>
        <div className="field">
          <label htmlFor="order-picture">Picture for the card</label>
          <p id="order-picture--hint" className="hint">A PNG or JPEG of up to 100 kB.</p>
          <Input
            id="order-picture"
            aria-describedby="order-picture--hint order-picture--message"
            type="file"
            name="picture"
          />
          <Message id="order-picture--message" className="message" aria-live="polite" name="picture" />
        </div>
        <div className="field">
          <label htmlFor="order-coupon">Coupon</label>
          <p id="order-coupon--hint" className="hint">Try WELCOME.</p>
          <Input
            id="order-coupon"
            aria-describedby="order-coupon--hint order-coupon--message"
            type="text"
            name="coupon"
          />
          <Message id="order-coupon--message" className="message" aria-live="polite" name="coupon" />
        </div>
        <Summary />
        <button type="submit">Submit</button>
        <p className="status" role="status">{status}</p>
      </form>
    </FormProvider>
  );
}

/** Each component below follows one field, so a keystroke renders only those whose state it changes. */
interface Named {
  readonly name: FieldPath<Values>;
}

function useControl(name: FieldPath<Values>, type?: string) {
  const form = useFormContext<Values>();
  const { isRequired, messages } = useField(form, name);
  if (type === "hidden") return form.register(name);
  // On a checkbox, being required would mean having to be ticked.
  const isMarked = isRequired && type !== "checkbox";
  return { ...form.register(name), "aria-required": isMarked, "aria-invalid": messages.length > 0 };
}

function Input({ name, ...props }: ComponentProps<"input"> & Named) {
  return <input {...props} {...useControl(name, props.type)} />;
}

function Select({ name, ...props }: ComponentProps<"select"> & Named) {
  return <select {...props} {...useControl(name)} />;
}

function Message({ name, ...props }: ComponentProps<"p"> & Named) {
  const { messages } = useField(useFormContext<Values>(), name);
  return <p {...props}>{messages[0]}</p>;
}

function Summary() {
  const { messages } = useField(useFormContext<Values>());
  return (
    <div className="summary" role="alert">
      {messages.map((message) => (
        <p key={message}>{message}</p>
      ))}
    </div>
  );
}

function ObjectRows<Name extends FieldArrayPath<Values>>(props: {
  readonly name: Name;
  readonly children: (rows: UseFieldArrayReturn<Values, Name>) => ReactNode;
}) {
  return props.children(useFieldArray<Values, Name>({ name: props.name }));
}

/** The button goes with its row, so the focus moves to the one that adds a row. */
function removeRow(rows: { remove(index: number): void }, index: number, event: SyntheticEvent): void {
  event.currentTarget.closest("fieldset")?.querySelector<HTMLElement>(":scope > .add")?.focus();
  rows.remove(index);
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
