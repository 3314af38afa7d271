import { HttpClient } from "@angular/common/http";
import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  ElementRef,
  effect,
  inject,
  input,
  output,
  signal,
  untracked,
} from "@angular/core";
import { type AbstractControl, ReactiveFormsModule, Validators } from "@angular/forms";
import { createOrderForm, messagesOf, submitForm } from "../generated/angular/index.js";
import {
  fillRoute,
  orderSchema,
  toFormData,
  withAntiforgeryToken,
  type Initial,
  type Order as Payload,
  type SaveRequest,
} from "../generated/js/index.js";

@Component({
  selector: "app-order-form",
  standalone: true,
  imports: [ReactiveFormsModule],
  templateUrl: "./order-form.component.html",
  styleUrl: "./form.css",
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderFormComponent {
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
  private readonly formOfRecord = computed(() => {
    const record = this.record() ?? undefined;
    return untracked(() => createOrderForm(record));
  });

  constructor() {
    // A file input is bound to no control, and would keep the file that was chosen for another record.
    effect(() => {
      this.record();
      this.host.querySelectorAll<HTMLInputElement>("input[type=file]").forEach((input) => {
        input.value = "";
      });
    });
  }

  /** Each record gets a form of its own. */
  get form() {
    return this.formOfRecord();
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

  protected chooseFiles(control: AbstractControl, event: Event): void {
    const input = event.target as HTMLInputElement;
    const files = Array.from(input.files ?? []);
    control.markAsDirty();
    control.markAsTouched();
    control.setValue(input.multiple ? files : (files[0] ?? null));
  }

  protected shownMessages(control: AbstractControl | undefined): string[] {
    return messagesOf(control).filter(() => control?.touched);
  }

  protected messageOf(control: AbstractControl | undefined): string | undefined {
    return this.shownMessages(control)[0];
  }

  protected isRefused(control: AbstractControl): boolean {
    return this.messageOf(control) !== undefined;
  }

  protected isRequired(control: AbstractControl): boolean {
    return control.hasValidator(Validators.required);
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
