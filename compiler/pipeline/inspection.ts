/**
 * What `inspect --json` prints. Users store it, so it is a format of its own: it may gain keys, and stays as it is
 * while the intermediate model changes.
 */

import type { Severity } from "../diagnostics/index.js";
import { Symbols } from "../emit/symbols.js";
import type { EndpointBinding, Explanation, Json, Message, Model, SourcePosition, ValueType } from "../model/index.js";
import { positionKey } from "../model/source.js";
import { checksOf, testsIn } from "../model/walk.js";
import type { Summary } from "./accounting.js";
import { relativePath } from "./paths.js";
import type { ReadResult } from "./read.js";
import { initialValuesOf } from "./secrets/written-values.js";

export interface Inspection {
  readonly version: 1;
  readonly models: readonly InspectedModel[];
  readonly endpoints: readonly InspectedEndpoint[];
  /** The user's own code that the output holds, and that therefore reaches the browser. */
  readonly carried: readonly (Place & { readonly name: string })[];
  /** The user's named constants whose values the output holds. */
  readonly constants: readonly InspectedConstant[];
  /** The initial values that the output holds, but for empty ones. */
  readonly initialValues: readonly InspectedInitialValue[];
  /** By language, the texts that it shows untranslated. Absent without languages. */
  readonly untranslated?: Readonly<Record<string, readonly string[]>>;
  readonly diagnostics: readonly (Explanation & Partial<Place> & { readonly severity: Severity })[];
  readonly summary: Summary;
}

/** `file` is relative to the current folder. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface InspectedConstant extends Place {
  /** As `keepOnServer` takes it. */
  readonly name: string;
  readonly value: Json;
}

export interface InspectedInitialValue extends Place {
  /** As `keepOnServer` takes it. */
  readonly name: string;
  /** The first that has it. */
  readonly model: string;
  readonly field: string;
  /** Absent if it is code, which the browser runs. */
  readonly value?: Json;
}

export interface InspectedEndpoint extends Place {
  readonly method: string;
  readonly route: string;
  /** The name of the exports that check a request as this endpoint does. */
  readonly model: string;
  readonly binding: EndpointBinding;
  /** Set where the config's `dryRun` names it. */
  readonly dryRun?: true;
  /** What leads each name in a form or a query, or the member of a JSON body that holds the model. */
  readonly prefix?: string;
}

export interface InspectedModel extends Place {
  readonly name: string;
  readonly server: { readonly profile: string; readonly options: Readonly<Record<string, Json>> };
  readonly fields: readonly InspectedField[];
  /** Those on the model as a whole. */
  readonly rules: readonly InspectedRule[];
}

export interface InspectedField extends Place {
  readonly name: string;
  readonly declaredName: string;
  readonly label: string;
  /** For people, such as `integer[] | null`. */
  readonly type: string;
  readonly rules: readonly InspectedRule[];
}

export interface InspectedRule extends Place {
  readonly name: string;
  readonly runsOn: "client" | "server";
  /** Set where it runs on the server, and forms ask about it by a dry run. */
  readonly asked?: true;
  readonly implicit: boolean;
  /** `{…}` stands for a part that depends on the value. */
  readonly messages: readonly string[];
  readonly reason?: Explanation;
  /** The function that the config puts in its place. */
  readonly standIn?: string;
}

export function inspect(
  { program, languages, diagnostics, summary }: ReadResult,
  cwd: string = process.cwd(),
): Inspection {
  const place = ({ file, line, column }: SourcePosition): Place => ({ file: relativePath(cwd, file), line, column });
  const symbols = new Symbols(program);
  const names = new Map(program.models.map(({ id, name }) => [id, name]));
  return {
    version: 1,
    models: program.models.map((model) => inspectModel(model, symbols, place)),
    endpoints: (program.endpoints ?? []).map(({ method, route, model, binding, prefix, isListed, source }) => ({
      method,
      route,
      model: names.get(model) ?? model,
      binding,
      ...(isListed && { dryRun: true }),
      ...(prefix && { prefix }),
      ...place(source),
    })),
    carried: program.helpers.map(({ name, source }) => ({ name, ...place(source) })),
    constants: (program.constants ?? []).map(({ name, value, source }) => ({ name, value, ...place(source) })),
    initialValues: initialValuesOf(program).map(({ name, model, field, value, source }) => ({
      name,
      model,
      field,
      ...(value !== undefined && { value }),
      ...place(source),
    })),
    ...(languages && { untranslated: Object.fromEntries(languages.missing) }),
    diagnostics: diagnostics.map(({ severity, code, message, remedy, source }) => ({
      ...{ severity, code, message, remedy },
      ...(source && place(source)),
    })),
    summary,
  };
}

function inspectModel(model: Model, symbols: Symbols, place: (source: SourcePosition) => Place): InspectedModel {
  const tests = checksOf(model).flatMap((check) => testsIn(check.steps));
  const messagesAt = (source: SourcePosition): string[] =>
    tests.filter((test) => positionKey(test.source) === positionKey(source)).map(({ message }) => textOf(message));
  const fieldNames = new Set<string | undefined>(model.fields.map(({ name }) => name));
  const rulesOf = (field: string | undefined): InspectedRule[] =>
    model.rules
      .filter((rule) => (fieldNames.has(rule.field) ? rule.field : undefined) === field)
      .map(({ name, source, implicit = false, serverOnly, asked, standIn }) => ({
        name,
        runsOn: serverOnly ? "server" : "client",
        ...(asked && { asked }),
        implicit,
        messages: [...new Set(messagesAt(source))],
        ...(serverOnly && { reason: serverOnly }),
        ...(standIn !== undefined && { standIn }),
        ...place(source),
      }));
  return {
    name: model.name,
    ...place(model.source),
    server: model.server,
    fields: model.fields.map(({ name, declaredName, display, type, source }) => ({
      name,
      declaredName,
      label: display.label,
      type: describeType(type, symbols),
      ...place(source),
      rules: rulesOf(name),
    })),
    rules: rulesOf(undefined),
  };
}

function textOf({ parts }: Message): string {
  return parts.map((part) => (typeof part === "string" ? part : "{…}")).join("");
}

function describeType(type: ValueType, symbols: Symbols): string {
  const described = describePresent(type, symbols);
  return type.nullable && type.kind !== "any" ? `${described} | null` : described;
}

function describePresent(type: ValueType, symbols: Symbols): string {
  switch (type.kind) {
    case "text":
      return type.format ?? "string";
    case "number":
      return type.integer ? "integer" : "number";
    case "choice":
      return type.choices.map((choice) => JSON.stringify(choice)).join(" | ");
    case "enum":
    case "model":
      return symbols.stems(type.id).pascal;
    case "list":
      return `${describeType(type.item, symbols).replace(/^.* \| .*$/s, "($&)")}[]`;
    case "dictionary":
      return `Record<string, ${describeType(type.value, symbols)}>`;
    case "union":
      return type.options.map((option) => describeType(option, symbols)).join(" | ");
    case "boolean":
    case "file":
    case "any":
      return type.kind;
  }
}
