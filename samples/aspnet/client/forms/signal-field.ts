import { Component, computed, input } from "@angular/core";
import { type FieldTree, FormField } from "@angular/forms/signals";
import { messagesOf } from "../generated/angular-signals/index.js";

/** A labelled input with its message. */
@Component({
  selector: "app-field",
  imports: [FormField],
  template: `
    @let id = field()().name();
    <div class="field">
      <label [for]="id">{{ label() }}</label>
      <input
        [id]="id"
        [type]="type()"
        [formField]="$any(field())"
        [aria-describedby]="id + '--message'"
        [aria-invalid]="message() !== undefined"
        [aria-required]="field()().required()"
      >
      <p class="message" [id]="id + '--message'" aria-live="polite">{{ message() }}</p>
    </div>
  `,
})
export class SignalField {
  readonly field = input.required<FieldTree<string> | FieldTree<number | null>>();
  readonly label = input.required<string>();
  readonly type = input("text");
  protected readonly message = computed(() => (this.field()().touched() ? messagesOf(this.field())[0] : undefined));
}
