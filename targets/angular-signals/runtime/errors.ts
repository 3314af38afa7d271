import type { ValidationError } from "@angular/forms/signals";
import {
  brokenLimit,
  type FiledError,
  type FormError,
  GroupNode,
  unreadableInput,
  ValueNode,
} from "../../js/runtime/forms/index.js";
import { liveFieldOf, nodeOf } from "./live-field.js";
import type { AnyField } from "./live-form.js";

/** Under Angular's own kind where it has one, and then with the limit, as in `{ kind: "min", min: 1 }`. */
export function validationErrorOf([{ json }, error]: FiledError): ValidationError {
  const kind = brokenLimit(error, json);
  const limit = kind && error.limits?.[kind];
  return {
    kind: kind ?? error.rule,
    message: error.message,
    ...(kind && typeof limit === "number" && { [kind]: limit }),
  };
}

/** The messages of a field's own errors, each once, with those of the application's own rules. */
export function messagesOf(field: AnyField | undefined): string[] {
  if (!field) return [];
  const errors = field().errors();
  // The field keeps its last value meanwhile, and the other errors are about that.
  const unreadable = errors.some(({ kind, message }) => /^parse$|pickerParse$/.test(kind) && !message)
    ? unreadableErrors(field)
    : [];
  const shown: readonly { readonly message?: string | undefined }[] = unreadable.length > 0 ? unreadable : errors;
  const notice = liveFieldOf(field)?.verdict().notice;
  return [...new Set([...shown, { message: notice }].flatMap(({ message }) => message ?? []))];
}

/** Angular has no message for typing that makes no number or date. These are the server's. */
function unreadableErrors(field: AnyField): readonly FormError[] {
  const node = nodeOf(field);
  if (!node?.owner || !node.field) return [];
  const [group, trial] = [new GroupNode(node.owner.schema), new ValueNode(node.shape, node.field, unreadableInput)];
  group.setChild(node.field, trial);
  group.settle();
  return trial.errors;
}
