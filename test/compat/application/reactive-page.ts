// Compiled with strictTemplates by the oldest and the newest Angular.
import { ChangeDetectionStrategy, Component } from "@angular/core";
import { ReactiveFormsModule } from "@angular/forms";
import { applyServerErrors, createCategoryForm, createOrderForm, messagesOf, toPayload } from "./generated/angular";
import type { Order } from "./generated/js";

@Component({
  selector: "reactive-page",
  standalone: true,
  imports: [ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form" (ngSubmit)="save()">
      <input [formControl]="form.controls.billing.controls.street" />
      @for (line of form.controls.lines.controls; track line) {
        <fieldset [formGroup]="line">
          <input formControlName="sku" />
          @for (message of messagesOf(line.controls.sku); track message) { <p>{{ message }}</p> }
          <button type="button" (click)="form.controls.lines.removeAt($index)">Remove</button>
        </fieldset>
      }
      <button type="button" (click)="form.controls.lines.add({ quantity: 2 })">Add</button>
    </form>
    <form [formGroup]="category"><input formControlName="name" /></form>
  `,
})
export class ReactivePage {
  protected readonly form = createOrderForm({ lines: [{}] });
  protected readonly category = createCategoryForm();
  protected readonly messagesOf = messagesOf;

  protected save(): Order {
    applyServerErrors(this.form, undefined);
    return toPayload(this.form);
  }
}
