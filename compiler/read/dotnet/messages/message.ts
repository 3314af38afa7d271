import { message } from "../../../model/build.js";
import type { Message } from "../../../model/index.js";
import type { AttributeUse } from "../attributes/use.js";
import type { Context } from "../context.js";
import { type Formattable, formatComposite, plain } from "./composite-format.js";
import { givenTemplate } from "./resources.js";

export interface Wording {
  /** The attribute's own composite format, where `{0}` is the label. */
  readonly template: string;
  /** `{1}` and so on. */
  readonly values?: readonly Formattable[];
}

/** The message of an attribute. Where the user's own cannot be had, it is the default, and the user is told. */
export function messageOf(use: AttributeUse, label: string, wording: Wording, context: Context): Message {
  const values = [plain(label), ...(wording.values ?? [])];
  const { formatter } = use;
  if (formatter) context.diagnostics.report("message-computed", formatter.source, { code: formatter.name });
  const template = givenTemplate(use, wording.template, context);
  const given = template === undefined ? undefined : formatComposite(template, values);
  if (template !== undefined && given === undefined)
    context.diagnostics.report("message-format", use.source, { template });
  return message(given ?? formatComposite(wording.template, values) ?? wording.template);
}
