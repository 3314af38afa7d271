import type { JsonObject } from "../../json.js";
import type { Report } from "../../report.js";
import type { CheckSchema, FieldSchema, ModelSchema } from "../../schema.js";
import type { GroupNode } from "../tree/group.js";
import type { Changes } from "../tree/node.js";

/** A server's check, or one that the application has added, which looks at the JSON in place of the bound model. */
export interface FormCheck extends Omit<CheckSchema, "run"> {
  readonly run: (subject: unknown, report: Report, model: JsonObject, json: JsonObject) => void;
}

/** A rule whose verdict comes later. It brings the code that runs it. */
export interface FormRule {
  readonly start: (group: GroupNode) => AsyncRuleRun;
}

export interface AsyncRule extends FormRule {
  readonly field: string;
  readonly reads?: readonly string[] | undefined;
}

export interface AsyncRuleRun {
  /** Asks, unless it has already asked about the values as they are. */
  update(changes: Changes): void;
  /** Abandons its question, and withdraws its errors. */
  cancel(changes: Changes): void;
}

export interface Replacement {
  readonly field: string | undefined;
  readonly rule: string;
  readonly message: (original: string) => string;
}

/** What the application has added to a model. */
export interface Additions {
  readonly checks: readonly FormCheck[];
  readonly asyncRules: readonly AsyncRule[];
  readonly replacements: readonly Replacement[];
}

/** What a change calls for. */
export interface Work {
  readonly checks: Set<FormCheck>;
  readonly asyncRules: Set<AsyncRule>;
  /** The fields whose required marker may have changed. */
  readonly markers: Set<string>;
}

/** What involves one field, beside the work that its change calls for. */
export interface FieldPlan extends Work {
  /** The checks that are about it. */
  readonly ownChecks: FormCheck[];
  /** Those that can find it blank: its own, and those that blame it. */
  readonly judges: FormCheck[];
}

/** The rules of a model, indexed once for all of its forms. */
export class Plan {
  readonly additions: Additions;
  /** Each check's place in the server's order. */
  readonly order: ReadonlyMap<FormCheck, number>;
  readonly fieldsByDeclaredName: ReadonlyMap<string, FieldSchema>;
  readonly readersOfSiblings: readonly FieldSchema[];
  /** The fields of which no rule of this model needs to hear when only their nested models change. */
  readonly sealed: ReadonlySet<FieldSchema>;
  readonly #modelChecks: readonly FormCheck[];
  readonly #fields = new Map<string, FieldPlan>();

  constructor(schema: ModelSchema, additions: Additions) {
    const checks: FormCheck[] = [...schema.checks, ...additions.checks];
    this.additions = additions;
    this.order = new Map(checks.map((check, index) => [check, index]));
    this.#modelChecks = checks.filter(({ field }) => field === undefined);
    this.fieldsByDeclaredName = new Map(schema.fields.map((field) => [field.declaredName, field]));
    this.readersOfSiblings = schema.fields.filter((field) => field.readsSiblings);

    for (const check of checks) {
      if (check.field !== undefined) this.of(check.field).ownChecks.push(check);
      for (const name of blamedBy(check)) this.of(name).judges.push(check);
    }
    for (const check of checks) {
      for (const name of this.#inputsOf(check, check.late)) {
        this.of(name).checks.add(check);
        // Whether a blank would do depends on the other fields alone.
        if (check.reads) for (const blamed of blamedBy(check)) this.of(name).markers.add(blamed);
      }
    }
    for (const rule of [...((schema.asyncRules ?? []) as readonly AsyncRule[]), ...additions.asyncRules]) {
      for (const name of this.#inputsOf(rule, true)) this.of(name).asyncRules.add(rule);
    }
    const isSealed = ({ name, leavesInside }: FieldSchema): boolean => {
      const { checks, asyncRules } = this.of(name);
      const isOwn = (check: FormCheck): boolean => check.field === name && !check.reads && !check.late;
      return leavesInside === true && asyncRules.size === 0 && [...checks].every(isOwn);
    };
    this.sealed = new Set(this.readersOfSiblings.length > 0 ? [] : schema.fields.filter(isSealed));
  }

  of(field: string): FieldPlan {
    let plan = this.#fields.get(field);
    if (!plan) {
      plan = { ...noWork(), ownChecks: [], judges: [] };
      this.#fields.set(field, plan);
    }
    return plan;
  }

  /** For a change of these fields. */
  workFor(fields: readonly FieldSchema[]): Work {
    const [first] = fields;
    return first && fields.length === 1 ? this.of(first.name) : this.#addWork(noWork(), fields);
  }

  /** For a form that has these fields, and no verdict to rely on. */
  allWorkFor(fields: readonly FieldSchema[]): Work {
    const markers = new Set(fields.map(({ name }) => name));
    return this.#addWork({ ...noWork(), checks: new Set(this.#modelChecks), markers }, fields);
  }

  /** The message to show, after the application's replacements. */
  wording(field: string | undefined, rule: string, message: string): string {
    if (this.additions.replacements.length === 0) return message;
    const applies = (each: Replacement): boolean => each.rule === rule && (each.field ?? field) === field;
    return this.additions.replacements.filter(applies).pop()?.message(message) ?? message;
  }

  #addWork(work: Work, fields: readonly FieldSchema[]): Work {
    for (const { name } of fields) {
      const { checks, asyncRules, markers } = this.of(name);
      for (const check of checks) work.checks.add(check);
      for (const rule of asyncRules) work.asyncRules.add(rule);
      for (const marker of markers) work.markers.add(marker);
    }
    return work;
  }

  /** A rule that waits for its fields to be valid also depends on all that their own checks read. */
  #inputsOf({ field, reads = [] }: FormCheck | AsyncRule, waits = false): string[] {
    const direct = field === undefined ? [...reads] : [field, ...reads];
    const readFor = (name: string): string[] => this.of(name).ownChecks.flatMap((check) => check.reads ?? []);
    return waits ? [...direct, ...direct.flatMap(readFor)] : direct;
  }
}

function noWork(): Work {
  return { checks: new Set(), asyncRules: new Set(), markers: new Set() };
}

function blamedBy({ field, blames = [] }: FormCheck): readonly string[] {
  return field === undefined ? blames : [field, ...blames];
}

/** Additions are for all forms of a model, so they go with its schema. That is plain data, with no room for them. */
const plans = /* @__PURE__ */ new WeakMap<ModelSchema, Plan>();

export function planOf(schema: ModelSchema): Plan {
  return plans.get(schema) ?? revisePlan(schema, { checks: [], asyncRules: [], replacements: [] });
}

export function revisePlan(schema: ModelSchema, additions: Additions): Plan {
  const plan = new Plan(schema, additions);
  plans.set(schema, plan);
  return plan;
}
