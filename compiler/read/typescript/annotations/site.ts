import { serverOnly } from "../../../diagnostics/index.js";
import { message } from "../../../model/build.js";
import type { Message } from "../../../model/index.js";
import { formatComposite, plain } from "../../dotnet/messages/composite-format.js";
import type { LowerNamesake, PlainField } from "../../dotnet/namesakes.js";
import { known, undecided, type Value } from "../evaluate/values.js";
import type { Reading } from "../reading.js";
import { type Annotation, optionsAt, textIn } from "./annotation.js";

/** Where one annotation stands. */
export interface Site {
  readonly annotation: Annotation;
  /** Absent on a class. */
  readonly field: PlainField | undefined;
  readonly fields: readonly PlainField[];
  readonly reading: Reading;
  readonly lowerNamesake: LowerNamesake;
}

/** Reports an annotation that cannot mean anything, and gives it up. */
export function misused({ annotation: { name, written }, reading }: Site, problem: string): never {
  reading.diagnostics.report("annotation-misused", written.source, { name, problem });
  return undecided(serverOnly("not-evaluated", { code: name }));
}

export function ownField(site: Site): PlainField {
  return site.field ?? misused(site, "it belongs on a field");
}

export function fieldNamed(name: Value, site: Site): PlainField {
  return site.fields.find((field) => field.name === known(name)) ?? misused(site, `the class has no field "${name}"`);
}

/** The message in the options at a position, else the default. Each is a composite format, as in .NET. */
export function messageAt(position: number, fallback: string, values: readonly string[], site: Site): Message {
  const template = textIn(optionsAt(site.annotation, position), "errorMessage") ?? fallback;
  return message(formatComposite(template, values.map(plain)) ?? template);
}
