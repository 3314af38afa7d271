// A field that is required on a condition, in both kinds of form.
import { ChangeDetectionStrategy, Component, signal } from "@angular/core";
import { ReactiveFormsModule } from "@angular/forms";
import { FormField, form } from "@angular/forms/signals";
import { MatInputModule } from "@angular/material/input";
import { createBookingForm } from "./generated/angular";
import { bookingFormSchema, emptyBooking } from "./generated/angular-signals";

@Component({
  selector: "material-page",
  imports: [FormField, MatInputModule, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section id="reactive">
      <input type="checkbox" [formControl]="reactive.controls.isCompany" />
      <mat-form-field><mat-label>VAT</mat-label><input matInput [formControl]="reactive.controls.vatNumber" /></mat-form-field>
    </section>
    <section id="signals">
      <input type="checkbox" [formField]="signals.isCompany" />
      <mat-form-field><mat-label>VAT</mat-label><input matInput [formField]="signals.vatNumber" /></mat-form-field>
    </section>
  `,
})
export class MaterialPage {
  protected readonly reactive = createBookingForm();
  protected readonly signals = form(signal(emptyBooking()), bookingFormSchema);
}
