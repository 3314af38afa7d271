/** Which server-only rules the dry run of an endpoint answers, and what a half-filled body needs to get that far. */
import type {
  DryRunPlan,
  Enum,
  FieldPath,
  Json,
  Model,
  Program,
  Rule,
  StandIn,
  TextFormat,
  ValueType,
} from "../../model/index.js";

export interface Question {
  readonly model: Model;
  readonly rule: Rule;
  readonly path: FieldPath;
}

interface PlacedModel {
  readonly model: Model;
  readonly path: FieldPath;
}

/** With these reasons, the rule does not judge what a form sends, or is not run by the endpoint's validation. */
const unanswered: ReadonlySet<string> = new Set([
  "member-supplied",
  "errors-removed",
  "assigned-by-handler",
  "member-not-sent",
  "file-rule",
  "remote-address",
  "validator-rules-outside",
  "validator-selection-unknown",
]);

/** Models that all hold each other have more paths than can be listed. */
const mostPlaces = 500;

const textStandIns: Readonly<Record<TextFormat, string>> = {
  uuid: "00000000-0000-0000-0000-000000000000",
  date: "2000-01-01",
  dateTime: "2000-01-01T00:00:00Z",
  time: "00:00:00",
  duration: "00:00:00",
  uri: "",
  base64: "",
  character: "a",
};

export class Questions {
  readonly #models: ReadonlyMap<string, Model>;
  readonly #enums: ReadonlyMap<string, Enum>;

  constructor({ models, enums }: Program) {
    this.#models = new Map(models.map((model) => [model.id, model]));
    this.#enums = new Map(enums.map((type) => [type.id, type]));
  }

  answeredFor(id: string, plan: DryRunPlan): Question[] {
    return this.#placesIn(id).flatMap(({ model, path }) =>
      model.rules
        .filter((rule) => isAnswered(rule, model, plan))
        .map((rule) => {
          const field = model.fields.find(({ name }) => name === rule.field);
          return { model, rule, path: field ? [...path, field.name] : path };
        }),
    );
  }

  standInsFor(id: string): StandIn[] {
    return this.#placesIn(id).flatMap(({ model, path }) =>
      model.fields
        .filter(({ whenMissing, type }) => whenMissing.kind === "refused" && !holdsFiles(type))
        .map(({ name, type }) => ({ path: [...path, name], value: this.#standInFor(type) })),
    );
  }

  /** Parents first. A model that holds itself is entered twice. */
  #placesIn(id: string): PlacedModel[] {
    const root = this.#models.get(id);
    const places = root ? [{ model: root, path: [] as FieldPath, above: [id] }] : [];
    for (const { model, path, above } of places) {
      const derived = (model.derived ?? []).map((each) => ({ id: each, path }));
      const held = model.fields.flatMap(({ name, type }) => modelsIn(type, [...path, name]));
      for (const inner of [...derived, ...held]) {
        const found = this.#models.get(inner.id);
        const isEntered = above.filter((each) => each === inner.id).length < 2 && places.length < mostPlaces;
        if (found && isEntered) places.push({ model: found, path: inner.path, above: [...above, inner.id] });
      }
    }
    return places;
  }

  #standInFor(type: ValueType): Json {
    switch (type.kind) {
      case "text":
        return type.format ? textStandIns[type.format] : "";
      case "number":
        return 0;
      case "boolean":
        return false;
      case "choice":
        return type.choices[0] ?? null;
      case "enum":
        return this.#enums.get(type.id)?.members[0]?.value ?? 0;
      case "list":
        return [];
      case "model":
        return type.nullable ? null : {};
      case "dictionary":
        return {};
      case "union":
      case "file":
      case "any":
        return null;
    }
  }
}

function isAnswered(rule: Rule, { fields }: Model, { steps, omission }: DryRunPlan): boolean {
  if (!rule.serverOnly || unanswered.has(rule.serverOnly.code)) return false;
  if (fields.some(({ name, type }) => name === rule.field && holdsFiles(type))) return false;
  if (!steps) return omission === undefined;
  return rule.isFluent ? steps.runsFluentRules : steps.runsAttributes;
}

function holdsFiles(type: ValueType): boolean {
  return type.kind === "list" ? holdsFiles(type.item) : type.kind === "file";
}

function modelsIn(type: ValueType, path: FieldPath): { id: string; path: FieldPath }[] {
  if (type.kind === "model") return [{ id: type.id, path }];
  if (type.kind === "list") return modelsIn(type.item, [...path, null]);
  if (type.kind === "dictionary") return modelsIn(type.value, [...path, null]);
  return type.kind === "union" ? type.options.flatMap((option) => modelsIn(option, path)) : [];
}
