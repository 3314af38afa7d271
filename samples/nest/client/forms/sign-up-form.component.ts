import { HttpClient } from "@angular/common/http";
import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  output,
  signal,
  untracked,
} from "@angular/core";
import { type AbstractControl, ReactiveFormsModule, Validators } from "@angular/forms";
import { createSignUpForm, messagesOf, submitForm } from "../generated/angular/index.js";
import { type Initial, type SignUp as Payload, type SaveRequest } from "../generated/js/index.js";

@Component({
  selector: "app-sign-up-form",
  standalone: true,
  imports: [ReactiveFormsModule],
  templateUrl: "./sign-up-form.component.html",
  styleUrl: "./form.css",
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignUpFormComponent {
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
    return untracked(() => createSignUpForm(record));
  });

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

function requestFor(payload: Payload, { url }: RequestSettings): SaveRequest {
  // SignUpController.signUp
  return { method: "POST", url: url ?? "/api/sign-up", body: payload };
}
