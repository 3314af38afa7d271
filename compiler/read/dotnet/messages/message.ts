import { message } from "../../../model/build.js";
import type { Message } from "../../../model/index.js";
import type { AttributeUse } from "../attributes/use.js";
import type { Context } from "../context.js";
import { type Formattable, formatComposite, plain } from "./composite-format.js";
import { isLocalized } from "./localizer.js";
import { givenTemplate } from "./resources.js";

export interface Wording {
  /** The attribute's own composite format, where `{0}` is the label. */
  readonly template: string;
  /** Its `ErrorMessageString`, where that is not the template which it uses. */
  readonly statedTemplate?: string;
  /** `{1}` and so on. */
  readonly values?: readonly Formattable[];
}

/** A built-in attribute on one member, with what it would say there by itself. */
export interface Occasion {
  readonly use: AttributeUse;
  readonly label: string;
  readonly wording: Wording;
}

/** ASP.NET Core MVC puts a text of its own in its answer, in place of a message that is empty. */
export function asAnswered(own: Message, { server }: Context): Message {
  const isReplaced = server.engine === "mvc" && !server.isFramework && own.parts.every((part) => part === "");
  return isReplaced ? message("The input was not valid.") : own;
}

/** The message of an attribute. Where the user's own cannot be had, it is the default, and the user is told. */
export function messageOf(use: AttributeUse, label: string, wording: Wording, context: Context): Message {
  // MVC's adapter words a text that it looks up, and never asks the attribute.
  const formatter = isLocalized(use, context) ? undefined : use.formatter;
  const own = formatter && context.format?.(formatter, { use, label, wording });
  if (own) return asAnswered(own, context);
  if (formatter)
    context.diagnostics.report("message-computed", formatter.method.source, { code: formatter.method.name });

  const values = [plain(label), ...(wording.values ?? [])];
  const template = givenTemplate(use, wording.template, context);
  const given = template === undefined ? undefined : formatComposite(template, values);
  if (template !== undefined && given === undefined)
    context.diagnostics.report("message-format", use.source, { template });
  return asAnswered(message(given ?? formatComposite(wording.template, values) ?? wording.template), context);
}
