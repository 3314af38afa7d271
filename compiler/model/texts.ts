/** Everything in a program that people read: messages, labels, descriptions and placeholders. */
import type { Display, DisplayText, Field } from "./field.js";
import type { Helper } from "./helper.js";
import type { Model, Program } from "./model.js";
import { positionKey, type SourcePosition } from "./source.js";
import type { Message, Steps, Translations } from "./step.js";
import type { Enum } from "./value-type.js";
import { mapTests } from "./walk.js";

export interface TextSite {
  /** The same in every reading of the same source, whatever its language. */
  readonly id: string;
  readonly kind: "message" | DisplayText;
  readonly source: SourcePosition;
}

type Change = (text: Message, site: TextSite) => Message;

export function mapTexts(program: Program, change: Change): Program {
  return {
    ...program,
    models: program.models.map((model) => inModel(model, change)),
    enums: program.enums.map((type) => inEnum(type, change)),
    helpers: program.helpers.map((helper) => inHelper(helper, change)),
  };
}

export function textsIn(program: Program): (TextSite & { readonly text: Message })[] {
  const texts: (TextSite & { text: Message })[] = [];
  mapTexts(program, (text, site) => {
    texts.push({ ...site, text });
    return text;
  });
  return texts;
}

/** Keeps only the translations that say something else than the text itself. */
export function withTranslations({ parts }: Message, all: Translations): Message {
  const differing = Object.entries(all).filter(([, other]) => JSON.stringify(other) !== JSON.stringify(parts));
  return { parts, ...(differing.length > 0 && { translations: Object.fromEntries(differing) }) };
}

function inModel(model: Model, change: Change): Model {
  const inSteps = stepsChanger(model.id, change);
  return {
    ...model,
    fields: model.fields.map((field) => inField(field, `${model.id} ${field.name}`, change)),
    stages: model.stages.map((stage) => stage.map((check) => ({ ...check, steps: inSteps(check.steps) }))),
  };
}

function inHelper(helper: Helper, change: Change): Helper {
  return helper.kind === "function" ? { ...helper, steps: stepsChanger(helper.id, change)(helper.steps) } : helper;
}

/** One rule may have several tests, which are told apart by their order. */
function stepsChanger(owner: string, change: Change): (steps: Steps) => Steps {
  const counts = new Map<string, number>();
  return (steps) =>
    mapTests(steps, (test) => {
      const { rule, source, message } = test;
      const place = `${owner} ${positionKey(source)} ${rule}`;
      const count = (counts.get(place) ?? 0) + 1;
      counts.set(place, count);
      return { ...test, message: change(message, { id: `${place} ${count}`, kind: "message", source }) };
    });
}

function inField(field: Field, id: string, change: Change): Field {
  const { whenMissing, whenBlank, remote, source } = field;
  const changed = <T extends { message: Message }>(holder: T, name: string): T => ({
    ...holder,
    message: change(holder.message, { id: `${id} ${name}`, kind: "message", source }),
  });
  return {
    ...field,
    whenMissing: whenMissing.kind === "refused" ? changed(whenMissing, "missing") : whenMissing,
    whenBlank: whenBlank.kind === "refused" ? changed(whenBlank, "blank") : whenBlank,
    ...(remote && { remote: changed(remote, "remote") }),
    display: inDisplay(field.display, id, source, change),
  };
}

function inEnum(type: Enum, change: Change): Enum {
  const { id, members, source } = type;
  return { ...type, members: members.map((member) => inDisplay(member, `${id} ${member.name}`, source, change)) };
}

const displayTexts: readonly DisplayText[] = ["label", "description", "placeholder"];

function inDisplay<T extends Display>(display: T, id: string, source: SourcePosition, change: Change): T {
  const texts: Partial<Record<DisplayText, string>> = {};
  const translations: Partial<Record<DisplayText, Translations>> = {};
  for (const kind of displayTexts) {
    const text = display[kind];
    if (text === undefined) continue;
    const site = { id: `${id} ${kind}`, kind, source };
    const changed = change({ parts: [text], translations: display.translations?.[kind] }, site);
    texts[kind] = changed.parts.join("");
    translations[kind] = changed.translations;
  }
  return { ...display, ...texts, translations };
}
