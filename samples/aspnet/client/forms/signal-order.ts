import { HttpClient, type HttpErrorResponse } from "@angular/common/http";
import { Component, inject, signal } from "@angular/core";
import { FormField, form, submit } from "@angular/forms/signals";
import { firstValueFrom } from "rxjs";
import {
  applyServerErrors,
  emptyOrder,
  emptyOrderLine,
  messagesOf,
  orderFormSchema,
  toPayload,
} from "../generated/angular-signals/index.js";
import { deliveryOptions } from "../generated/js/index.js";
import { SignalField } from "./signal-field.js";

@Component({ selector: "app-signal-order", imports: [FormField, SignalField], templateUrl: "./signal-order.html" })
export class SignalOrder {
  protected readonly order = form(signal(emptyOrder()), orderFormSchema);
  protected readonly status = signal("");
  protected readonly deliveryOptions = deliveryOptions;
  protected readonly messagesOf = messagesOf;
  private readonly http = inject(HttpClient);

  protected addLine(): void {
    this.order.lines().value.update((lines) => [...lines, emptyOrderLine()]);
  }

  protected removeLine(index: number): void {
    this.order.lines().value.update((lines) => lines.filter((_, each) => each !== index));
  }

  protected async save(event: Event): Promise<void> {
    event.preventDefault();
    // What the server refused before, it may accept this time.
    applyServerErrors(this.order, undefined);
    await submit(this.order, async () => {
      try {
        await firstValueFrom(this.http.post("/api/orders", toPayload(this.order)));
        this.status.set("Saved.");
      } catch (failure) {
        const { status, error } = failure as HttpErrorResponse;
        applyServerErrors(this.order, status === 400 ? error : "The order could not be sent. Try again.");
      }
    });
  }
}
