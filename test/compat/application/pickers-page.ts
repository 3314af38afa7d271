// A record's dates in native inputs and in Material's pickers, in both kinds of form.
import { JsonPipe } from "@angular/common";
import { ChangeDetectionStrategy, Component, signal } from "@angular/core";
import { ReactiveFormsModule } from "@angular/forms";
import { FormField, form } from "@angular/forms/signals";
import { MatDatepickerModule } from "@angular/material/datepicker";
import * as reactive from "./generated/angular";
import * as signals from "./generated/angular-signals";

const record = {
  title: "Tour",
  startsAt: "2030-05-06T16:00:00+00:00",
  planned: "2030-05-06T00:00:00",
  born: "1990-01-02",
  joined: "2020-03-04T00:00:00",
};

@Component({
  selector: "pickers-page",
  imports: [FormField, JsonPipe, MatDatepickerModule, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section id="reactive">
      <input class="born" [matDatepicker]="a" [min]="earliest" [formControl]="picked.controls.born" /><mat-datepicker #a />
      <input class="joined" [matDatepicker]="b" [formControl]="picked.controls.joined" /><mat-datepicker #b />
      <input class="planned" [matDatepicker]="c" [formControl]="picked.controls.planned" /><mat-datepicker #c />
      <p>{{ reactive.messagesOf(picked.controls.born) }}</p>
      <button (click)="reactive.submitForm(picked, send)">Save</button>
    </section>
    <section id="signals">
      <input class="born" [matDatepicker]="d" [formField]="tree.born" /><mat-datepicker #d />
      <input class="joined" [matDatepicker]="e" [formField]="tree.joined" /><mat-datepicker #e />
      <input class="planned" [matDatepicker]="f" [formField]="tree.planned" /><mat-datepicker #f />
      <p>{{ signals.messagesOf(tree.born) }}</p>
      <button (click)="signals.submitForm(tree, send)">Save</button>
    </section>
    <form id="native" [formGroup]="native" (ngSubmit)="reactive.submitForm(native, send)">
      <input class="starts" type="datetime-local" formControlName="startsAt" />
      <input class="born" type="date" formControlName="born" />
      <input class="joined" type="date" formControlName="joined" />
      <input class="guests" type="number" formControlName="guests" />
      <p>{{ reactive.messagesOf(native.controls.born) }}</p>
      <p>{{ reactive.messagesOf(native.controls.guests) }}</p>
      <button>Save</button>
    </form>
    <output>{{ sent() | json }}</output>
  `,
})
export class PickersPage {
  protected readonly reactive = reactive;
  protected readonly signals = signals;
  protected readonly earliest = new Date(1990, 0, 2);
  protected readonly picked = reactive.createVisitForm(record);
  protected readonly tree = form(signal(signals.emptyVisit(record)), signals.visitFormSchema);
  protected readonly native = reactive.createVisitForm({ ...record, born: null, joined: new Date(2020, 2, 4) });
  protected readonly sent = signal<unknown[]>([]);
  protected readonly send = (payload: unknown): void => this.sent.update((all) => [...all, payload]);
}
