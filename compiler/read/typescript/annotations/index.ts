/** The meaning of a class under `rulecast/annotations`. No server interprets it: the generated validator is the server's. */

import { call, inStages } from "../../../model/build.js";
import type { Check, Field, Model, Remote, Rule, Steps } from "../../../model/index.js";
import { type LowerNamesake, namesakes, type PlainField } from "../../dotnet/namesakes.js";
import type { ReadRequest } from "../../reader.js";
import { pathOf } from "../evaluate/kept.js";
import { type ClassValue, Instance, settled, Unknown } from "../evaluate/values.js";
import { typeOfInitial } from "../lower/value-types.js";
import { isValidation, ofKind } from "../metadata/registration.js";
import { positionOf } from "../project/syntax.js";
import type { Reading } from "../reading.js";
import { type Annotation, annotationsOf } from "./annotation.js";
import { displayOf, remoteOf } from "./display.js";
import { namesakeSteps } from "./namesakes.js";
import { ownRules } from "./rules.js";
import { type Shape, shapeOf } from "./shapes.js";
import type { Site } from "./site.js";

/** Whether the class is rulecast's to judge. One that class-validator also checks is not, and the user is told. */
export function isAnnotated(type: ClassValue, { metadata, diagnostics }: Reading): boolean {
  const all = metadata.all(type);
  const annotations = ofKind(all, "annotation");
  if (!all.some(isValidation)) return annotations.length > 0;
  for (const { name, written } of annotations)
    diagnostics.report("annotation-ignored", written.source, { name, type: type.name });
  return false;
}

/** The given classes, and all that they hold. */
export function lowerAnnotated(types: readonly ClassValue[], request: ReadRequest, reading: Reading): Model[] {
  const lowerNamesake = namesakes(request);
  const all = new Set(types);
  const models: Model[] = [];
  for (const type of all) {
    const members = membersOf(type, reading);
    for (const { shape } of members) if (shape.inner) all.add(shape.inner.type);
    models.push(lowerModel(type, members, lowerNamesake, reading));
  }
  return models;
}

interface Member extends PlainField {
  readonly shape: Shape;
  readonly field: Field;
}

function membersOf(type: ClassValue, reading: Reading): Member[] {
  const annotations = annotationsOf(type, reading);
  const instance = new Instance();
  settled(() => type.initialise(instance, []));
  return Array.from(reading.metadata.properties(type).values(), (property) => {
    const { name, node } = property;
    const shape = shapeOf(node.type ? reading.types.resolve(node.type) : typeOfInitial(instance.get(name)), reading);
    const own = annotations.filter((annotation) => annotation.property === name);
    const display = displayOf(property, own, instance.get(name), reading.evaluator.project.kept);
    const source = positionOf(node.name);
    const field: Field = {
      name,
      declaredName: name,
      type: shape.type,
      optional: !own.some((annotation) => annotation.name === "Required" || annotation.name === "NonDefault"),
      converter: shape.converter,
      whenMissing: { kind: "json", json: null },
      whenBlank: { kind: shape.type.nullable ? "null" : "omitted" },
      ...(display.initial !== undefined && { initialName: pathOf(node).join(".") }),
      display,
      source,
    };
    return { name, label: display.label, kind: shape.kind, source, shape, field };
  });
}

interface Lowered {
  readonly rule: Rule;
  readonly steps: Steps;
  readonly remote?: Remote;
}

function lowerModel(
  type: ClassValue,
  members: readonly Member[],
  lowerNamesake: LowerNamesake,
  reading: Reading,
): Model {
  const named = reading.registry.model(type);
  const rules = annotationsOf(type, reading).filter(({ name }) => name !== "Display" && name !== "DataType");
  // As in .NET, `Required` speaks first.
  const isRequired = ({ name }: Annotation): number => Number(name === "Required");
  const lowered = rules
    .toSorted((a, b) => isRequired(b) - isRequired(a))
    .map((annotation) => {
      const field = members.find(({ name }) => name === annotation.property);
      return lowerRule({ annotation, field, fields: members, reading, lowerNamesake });
    });
  const on = (field: string | undefined): Lowered[] => lowered.filter(({ rule }) => rule.field === field);

  const fieldChecks = members.map(({ name, shape: { inner } }): Check => {
    const own = on(name).flatMap(({ steps }) => steps);
    return { field: name, steps: inStages(inner ? [{ kind: "enter", checker: inner.checker }] : [], own) };
  });
  const modelChecks = on(undefined).map(({ rule, steps }): Check => ({ name: rule.name, steps }));
  const doubtful = ofKind(reading.metadata.all(type), "opaque");
  return {
    ...named,
    fields: members.map(({ name, field }) => ({ ...field, remote: on(name).find(({ remote }) => remote)?.remote })),
    binding: {
      body: call("notNull", call("objectOf", { kind: "binder", model: named.id })),
      keepsUnknownMembers: false,
    },
    stages: [fieldChecks, modelChecks],
    rules: [
      ...lowered.map(({ rule }) => rule),
      ...doubtful.map(({ written: { name, source }, property, why }) => ({
        name,
        source,
        field: property,
        serverOnly: why,
      })),
    ],
    server: { profile: "rulecast/annotations", options: {} },
  };
}

function lowerRule(site: Site): Lowered {
  const { annotation, field, reading } = site;
  const { name, source } = annotation.written;
  const rule: Rule = { name, source, field: field?.name };
  const outcome = settled((): Omit<Lowered, "rule"> => {
    reading.carrier.requireDecoratorAllowed(annotation.written);
    if (annotation.name === "Remote") return { steps: [], remote: remoteOf(site) };
    return { steps: (ownRules.get(annotation.name) ?? namesakeSteps)(site) };
  });
  if (!(outcome instanceof Unknown)) return { rule, ...outcome };
  // No server library stands behind an annotation, so one that stays behind is checked by nobody.
  reading.diagnostics.report("annotation-unenforced", rule.source, { name: rule.name });
  return { rule: { ...rule, serverOnly: outcome.why }, steps: [] };
}
