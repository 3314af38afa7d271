import { HttpClient } from "@angular/common/http";
import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  effect,
  inject,
  input,
  linkedSignal,
  output,
  signal,
  untracked,
  type WritableSignal,
} from "@angular/core";
import { type FieldState, FormField, form } from "@angular/forms/signals";
import { emptyOrder, emptyOrderLine, messagesOf, orderFormSchema, submitForm } from "../generated/angular-signals/index.js";
import {
  fillRoute,
  orderSchema,
  toFormData,
  withAntiforgeryToken,
  type Initial,
  type Order as Payload,
  type SaveRequest,
} from "../generated/js/index.js";

type AnyField = () => Pick<
  FieldState<unknown>,
  | "disabled"
  | "errors"
  | "hidden"
  | "invalid"
  | "markAsDirty"
  | "markAsTouched"
  | "metadata"
  | "pending"
  | "readonly"
  | "touched"
  | "value"
>;
type FieldOf<Value> = () => { readonly value: WritableSignal<Value> };

@Component({
  selector: "app-order-signal-form",
  imports: [FormField],
  templateUrl: "./order-signal-form.component.html",
  styleUrl: "./form.css",
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderSignalFormComponent {
  /** A record to edit. Without one, the form starts blank. */
  readonly record = input<Initial<Payload> | null>();
  /** The values for the endpoint's route that the record lacks, such as `{ id: 7 }`. */
  readonly parameters = input<object>();
  /** Where the server takes this model, in place of the address in `requestFor`. */
  readonly url = input<string>();
  /** Gives the server's answer once it has accepted the payload. */
  readonly saved = output<unknown>();
  protected readonly status = signal("");
  private readonly http = inject(HttpClient);
  private readonly view = inject(ChangeDetectorRef);
  private readonly host: HTMLElement = inject(ElementRef).nativeElement;
  private readonly inputs = linkedSignal(() => {
    const record = this.record() ?? undefined;
    return untracked(() => emptyOrder(record));
  });
  readonly form = form(this.inputs, orderFormSchema);
  protected readonly emptyOrderLine = emptyOrderLine;

  constructor() {
    // Each record starts untouched.
    effect(() => {
      this.record();
      untracked(() => this.form().reset());
      this.host.querySelectorAll<HTMLInputElement>("input[type=file]").forEach((input) => {
        input.value = "";
      });
    });
  }

  protected async submit(): Promise<void> {
    // A second click joins the submission that is under way. Only the first announces its result.
    let isSender = false;
    this.status.set("");
    const result = await submitForm(this.form, (payload) => {
      isSender = true;
      const request = requestFor(payload, { record: this.record(), parameters: this.parameters(), url: this.url() });
      return this.http.request(request.method, request.url, request);
    });
    if (result.status !== "saved") {
      this.view.detectChanges();
      this.host.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
    } else if (isSender) {
      this.status.set("Saved.");
      this.saved.emit(result.answer);
    }
  }

  protected addItem<Item>(list: FieldOf<Item[]>, item: NoInfer<Item>): void {
    list().value.update((items) => [...items, item]);
  }

  protected removeItem<Item>(list: FieldOf<Item[]>, index: number): void {
    list().value.update((items) => items.filter((_, each) => each !== index));
  }

  protected chooseFiles(field: AnyField, event: Event): void {
    const input = event.target as HTMLInputElement;
    const files = Array.from(input.files ?? []);
    this.edit(field, input.multiple ? files : (files[0] ?? null));
  }

  private edit(field: AnyField, value: unknown): void {
    field().value.set(value);
    field().markAsDirty();
    field().markAsTouched();
  }

  protected shownMessages(field: AnyField | undefined): string[] {
    return messagesOf(field).filter(() => field?.().touched());
  }

  protected messageOf(field: AnyField | undefined): string | undefined {
    return this.shownMessages(field)[0];
  }

  protected isRefused(field: AnyField): boolean {
    return this.messageOf(field) !== undefined;
  }
}

interface RequestSettings {
  readonly record?: Initial<Payload> | null | undefined;
  readonly parameters?: object | undefined;
  readonly url?: string | undefined;
}

function requestFor(payload: Payload, { record, parameters, url }: RequestSettings): SaveRequest {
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
