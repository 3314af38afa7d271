// Every kind of field on the native element that suits it, which strictTemplates checks by type.
import { JsonPipe } from "@angular/common";
import { Component, computed, signal } from "@angular/core";
import { FormField, form } from "@angular/forms/signals";
import * as generated from "./generated/angular-signals";
import type { Measures } from "./generated/js";

@Component({
  selector: "signals-page",
  imports: [FormField, JsonPipe],
  template: `
    <input id="guid" [formField]="measures.id" />
    <input id="price" type="number" [formField]="measures.price" />
    <input id="day" type="date" [formField]="measures.day" />
    <input id="time" type="time" [formField]="measures.time" />
    <input type="datetime-local" [formField]="measures.moment" />
    <select [formField]="measures.shipping"><option value=""></option><option value="1">By courier</option></select>
    <input type="checkbox" [formField]="measures.agreed" />
    <p id="price-messages">{{ messagesOf(measures.price) }}</p>
    <output>{{ payload() | json }}</output>

    @for (line of order.lines; track line) {
      <input class="sku" [formField]="line.sku" />
      <input class="quantity" type="number" [formField]="line.quantity" />
      <p class="sku-messages">{{ messagesOf(line.sku) }}</p>
    }
    <button id="add" (click)="addLine()">Add</button>
    <button id="refuse" (click)="refuse()">Send</button>

    @if (category.parent; as parent) { <input [formField]="parent.name" /> }

    <input id="name" [formField]="signUp.userName" />
    <p id="name-messages">{{ signUp.userName().pending() ? "Checking" : messagesOf(signUp.userName) }}</p>
  `,
})
export class SignalsPage {
  protected readonly measures = form(signal(generated.emptyMeasures()), generated.measuresFormSchema);
  protected readonly order = form(signal(generated.emptyOrder({ lines: [{ sku: "ABC" }] })), generated.orderFormSchema);
  protected readonly category = form(signal(generated.emptyCategory()), generated.categoryFormSchema);
  protected readonly signUp = form(
    signal(generated.emptySignUp()),
    generated.withOptions(generated.signUpFormSchema, { request: async () => false }),
  );
  protected readonly payload = computed((): Measures => generated.toPayload(this.measures));
  protected readonly messagesOf = generated.messagesOf;

  protected addLine(): void {
    this.order.lines().value.update((lines) => [...lines, generated.emptyLine()]);
  }

  protected refuse(): void {
    generated.applyServerErrors(this.order, { errors: { "Lines[0].Sku": ["Sold out."] } });
  }
}
