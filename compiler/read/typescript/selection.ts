/** Which classes of the inputs are models. */

import { whileReading } from "../../diagnostics/thrown.js";
import type { Model } from "../../model/index.js";
import { nameList } from "../name-list.js";
import type { ReadRequest } from "../reader.js";
import type { ClassValue } from "./evaluate/values.js";
import { MappedClass } from "./metadata/mapped-class.js";
import { lineageOf } from "./metadata/metadata.js";
import { isValidation, type Registration } from "./metadata/registration.js";
import type { Reading } from "./reading.js";
import type { Receiver } from "./server/receivers.js";
import { SettingsClasses } from "./server/settings-classes.js";

export function modelsAmong(
  declared: readonly ClassValue[],
  receivers: readonly Receiver[],
  inputs: ReadonlySet<string>,
  request: ReadRequest,
  reading: Reading,
): ClassValue[] {
  const { registry } = reading;
  // A class that a factory makes is found only through its endpoint.
  const made = receivers.map(({ type }) => type).filter((type) => inputs.has(registry.model(type).source.file));
  const classes = [...new Set([...declared, ...made])];
  const among = (...bindings: readonly Receiver["binding"][]): ClassValue[] => {
    const received = new Set(receivers.filter(({ binding }) => bindings.includes(binding)).map(({ type }) => type));
    return classes.filter((type) =>
      whileReading(registry.model(type).source, () => isModel(type, received, request, reading)),
    );
  };
  const models = among("json", "form");
  if (!receivers.some(({ binding }) => binding === "query")) return models;
  // A query without rules is not worth a clash, which would rename the exports of the other model.
  const names = new Set(models.map((type) => registry.model(type).name));
  return [...models, ...among("query").filter((type) => !names.has(registry.model(type).name))];
}

/** Leaves out the classes of the server's settings, unless an endpoint receives them or the user names them. */
export function withoutSettings(
  wanted: readonly ClassValue[],
  receivers: readonly Receiver[],
  files: readonly string[],
  { selectsByName }: ReadRequest,
  reading: Reading,
): ClassValue[] {
  const received = new Set(receivers.map(({ type }) => type));
  const unreceived = wanted.filter((type) => {
    const { name, qualifiers } = reading.registry.model(type);
    return !received.has(type) && !selectsByName?.(name, [...qualifiers, name].join("."));
  });
  const settings = unreceived.length > 0 ? new SettingsClasses(files, reading) : undefined;
  const leftOut = new Set(unreceived.filter((type) => settings?.includes(type)));
  return wanted.filter((type) => !leftOut.has(type));
}

/** One that a model holds is in the output after all. */
export function reportSettings(leftOut: readonly ClassValue[], models: readonly Model[], reading: Reading): void {
  const ids = new Set(models.map(({ id }) => id));
  const names = leftOut
    .map((type) => reading.registry.model(type))
    .flatMap(({ id, name }) => (ids.has(id) ? [] : name));
  if (names.length > 0) reading.diagnostics.report("settings-left-out", undefined, { names: nameList(names) });
}

/** A base class is not missed, since its rules are in the models that extend it. */
export function reportUnreceived(wanted: readonly ClassValue[], models: readonly Model[], reading: Reading): void {
  const ids = new Set(models.map(({ id }) => id));
  const kept = new Set(wanted.filter((type) => ids.has(reading.registry.model(type).id)));
  for (const type of kept) {
    for (const each of [...lineageOf(type), ...(type instanceof MappedClass ? type.sources : [])]) kept.add(each);
  }
  const names = wanted.filter((type) => !kept.has(type)).map((type) => reading.registry.model(type).name);
  if (names.length === 0) return;
  const rest = names.length > mostNames ? ` and ${names.length - mostNames} more` : "";
  reading.diagnostics.report("not-received", undefined, { names: names.sort().slice(0, mostNames).join(", ") + rest });
}

const mostNames = 20;

function isModel(
  type: ClassValue,
  received: ReadonlySet<ClassValue>,
  request: ReadRequest,
  { registry, metadata }: Reading,
): boolean {
  const { name, qualifiers } = registry.model(type);
  const qualifiedName = [...qualifiers, name].join(".");
  if (request.selects) return request.selects(name, qualifiedName);
  if (request.excludes?.(name, qualifiedName)) return false;
  return (
    received.has(type) ||
    metadata.all(type).some((each) => isValidation(each) || each.kind === "annotation" || looksLikeRule(each))
  );
}

/** It is there to copy rules, so a class that has no others is still a model, and is reported. */
const mappedBase = /^extends (?:Partial|Pick|Omit|Intersection)Type\b/;

/** Decorators that are not understood are everywhere, on services and components too. These few make a model. */
function looksLikeRule(registration: Registration): boolean {
  if (registration.kind !== "opaque") return false;
  const { written, why, property } = registration;
  if (property === undefined) return why.code === "not-evaluated" && mappedBase.test(written.name);
  if (/^(Is[A-Z]|Validate)/.test(written.name)) return true;
  return why.code === "unknown-package" ? /valid/i.test(why.message) : why.code !== "redefining-decorator";
}
