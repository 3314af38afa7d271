import { type FieldError, type FieldErrors, get } from "react-hook-form";
import { type FormNode, type FormStore, isSameJson, nodesBelow } from "../../js/runtime/forms/index.js";
import {
  errorsByName,
  errorTreeOf,
  fieldErrorOf,
  makeRoomForRows,
  messagesOfError,
  type NodesByName,
  nodesWithMessages,
} from "./errors.js";
import type { AnyForm } from "./types.js";

/**
 * react-hook-form takes from a resolver only the error of the field that was edited. This keeps the others up to
 * date: after an edit of a sibling, an answer of the server, or a switch of language.
 */
export class ErrorDisplay {
  /** The fields that were edited since the last update. react-hook-form shows their errors when its mode says so. */
  readonly edited = new Set<string>();
  readonly #store: FormStore<unknown>;
  readonly #form: AnyForm;
  /** The rule that each node broke first, at the last update. */
  readonly #brokenRules = new WeakMap<FormNode, string | undefined>();
  /** Tells our errors from those that the application has set. */
  #ourMessages = new Set<string | undefined>();

  constructor(store: FormStore<unknown>, form: AnyForm) {
    this.#store = store;
    this.#form = form;
    this.remember();
  }

  /** Every error, for the resolver. */
  allErrors(): FieldErrors {
    return errorTreeOf(nodesWithMessages(this.#store.root, this.#form));
  }

  /** Takes the errors as they stand for those that the form started with, which no edit has caused. */
  remember(): void {
    for (const node of nodesBelow(this.#store.root)) this.#brokenRules.set(node, node.errors[0]?.rule);
  }

  update(): void {
    const found = nodesWithMessages(this.#store.root, this.#form);
    const earlier = this.#ourMessages;
    this.#ourMessages = new Set([...found.values()].flat().flatMap((node) => node.messages));
    const isOurs = ({ message }: FieldError): boolean => earlier.has(message) || this.#ourMessages.has(message);

    const shown = errorsByName(this.#form.control._formState.errors);
    const gone = [...shown].filter(([name, error]) => isOurs(error) && !found.has(name)).map(([name]) => name);
    if (gone.length > 0) this.#form.clearErrors(gone);
    this.#showErrors(found, shown, isOurs);
    this.#showValidity();
    this.edited.clear();
    this.remember();
  }

  #showErrors(found: NodesByName, shown: Map<string, FieldError>, isOurs: (error: FieldError) => boolean): void {
    for (const [name, nodes] of found) {
      const before = shown.get(name);
      const isWanted = before ? isOurs(before) : nodes.some((node) => this.#isDue(node, name));
      const error = isWanted ? fieldErrorOf(nodes, "show") : undefined;
      if (!error || isSameJson(messagesOfError(error), messagesOfError(before))) continue;
      makeRoomForRows(this.#form.control._formState.errors, name, nodes);
      this.#form.setError(name, error);
    }
  }

  /** Whether to show an error that is not shown yet. */
  #isDue(node: FormNode, name: string): boolean {
    if (node.serverErrors.length > 0 || node.notice !== undefined) return true;
    const isNew = this.#brokenRules.has(node) && this.#brokenRules.get(node) !== node.errors[0]?.rule;
    if (!isNew || this.edited.has(name)) return false;
    const { _formState: state, _options: options } = this.#form.control;
    const mode = state.isSubmitted && options.mode !== "all" ? (options.reValidateMode ?? "onChange") : options.mode;
    if (mode === "onChange" || mode === "all") return true;
    if (mode !== "onBlur" && mode !== "onTouched") return false;
    // A blank input that the user has not come to yet can wait, as can a date that is half typed.
    const isWaiting = node.kind === "value" && (node.input === null || node.input === "" || node.input === undefined);
    return !isWaiting || get(state.touchedFields, name) === true;
  }

  /** `setError` says that the form is invalid, and nothing says otherwise when an answer comes. */
  #showValidity(): void {
    const { control } = this.#form;
    const { hasErrors, isPending } = this.#store.snapshot;
    const isValid = !hasErrors && !isPending;
    if (isValid !== control._formState.isValid && !control._options.disabled) control._subjects.state.next({ isValid });
  }
}
