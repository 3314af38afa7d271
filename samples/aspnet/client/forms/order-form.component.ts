import { HttpClient, type HttpErrorResponse } from "@angular/common/http";
import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  inject,
  input,
  output,
  signal,
} from "@angular/core";
import { type AbstractControl, ReactiveFormsModule, Validators } from "@angular/forms";
import { filter, firstValueFrom } from "rxjs";
import { applyServerErrors, createOrderForm, messagesOf, toPayload } from "../generated/angular/index.js";

@Component({
  selector: "app-order-form",
  standalone: true,
  imports: [ReactiveFormsModule],
  templateUrl: "./order-form.component.html",
  styleUrl: "./form.css",
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderFormComponent {
  /** Where the server takes this model. */
  readonly url = input("/api/orders");
  /** Gives the server's answer once it has accepted the payload. */
  readonly saved = output<unknown>();

  readonly form = createOrderForm();
  protected readonly status = signal("");
  private readonly http = inject(HttpClient);
  private readonly view = inject(ChangeDetectorRef);
  private readonly host: HTMLElement = inject(ElementRef).nativeElement;
  private isSending = false;

  protected async submit(): Promise<void> {
    if (this.isSending) return;
    this.isSending = true;
    // What the server refused before, it may accept this time.
    applyServerErrors(this.form, undefined);
    this.form.markAllAsTouched();
    if (this.form.pending) await firstValueFrom(this.form.statusChanges.pipe(filter(() => !this.form.pending)));
    if (!this.form.invalid) await this.send();
    this.isSending = false;
    this.view.detectChanges();
    this.host.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }

  private async send(): Promise<void> {
    this.status.set("");
    try {
      this.accept(await firstValueFrom(this.http.post(this.url(), toPayload(this.form))));
    } catch (failure) {
      const { status = 0, headers, error } = failure as Partial<HttpErrorResponse>;
      // HttpClient also fails on an acceptance that is not JSON.
      if (status >= 200 && status < 300) return this.accept(error?.text);
      const isJson = headers?.get("Content-Type")?.includes("json");
      const summary = status
        ? `The server answered with status ${status}.`
        : "The server could not be reached. Try again.";
      applyServerErrors(this.form, isJson ? error : summary);
    }
  }

  private accept(answer: unknown): void {
    this.status.set("Saved.");
    this.saved.emit(answer);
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
