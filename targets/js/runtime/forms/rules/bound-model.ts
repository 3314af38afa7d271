import { type JsonObject, own, sentJson } from "../../json.js";
import type { Failure } from "../../report.js";
import type { FieldSchema } from "../../schema.js";
import { attempt } from "../../validate.js";
import { asMember } from "../inputs/to-json.js";
import { putMember, setMember } from "../inputs/values.js";
import { bindingOrder, type FiledError, Filing, type FormError } from "../tree/filing.js";
import type { GroupNode } from "../tree/group.js";
import { type Changes, type FormNode, nearestNode } from "../tree/node.js";
import { planOf } from "./plan.js";
import { BindingReport } from "./reports.js";

/** The values of a group as the server's rules see them, kept up field by field. */
export class BoundModel {
  /** By declared name. Under `sentJson` is what they were bound from. */
  readonly values: JsonObject = {};
  readonly #group: GroupNode;
  readonly #filings = new Map<FieldSchema, Filing>();
  readonly #bodyFiling = new Filing(bindingOrder);

  constructor(group: GroupNode) {
    this.#group = group;
    Object.defineProperty(this.values, sentJson, { get: () => group.members });
  }

  bind(field: FieldSchema, changes: Changes): void {
    const failures = this.#read(field);
    if (failures.length === 0 && !this.#filings.has(field)) return;
    const filed = failures.flatMap((failure) => this.#place(failure, field));
    const filing = this.#filings.get(field) ?? new Filing(bindingOrder);
    this.#filings.set(field, filing);
    filing.replace(filed, changes);
  }

  /** Files what keeps a whole form from being a body whatever its fields hold, such as its model being abstract. */
  bindBody(changes: Changes): void {
    const group = this.#group;
    const report = new BindingReport(group);
    if (!group.form) return;
    if (!group.parent) attempt(report, () => group.schema.body.convert(group.members, report));
    const fields = new Set<unknown>(group.schema.fields.map(({ name }) => name));
    const failures = report.failures.filter(({ path, rule }) => rule !== "error" && !fields.has(path[0]));
    this.#bodyFiling.replace(
      failures.map(({ rule, message }) => [group, { rule, message }]),
      changes,
    );
  }

  /** Gives what `test` says while a field holds other JSON, or undefined if that cannot be bound. */
  supposing<T>(field: FieldSchema, json: unknown, test: () => T): T | undefined {
    const { members } = this.#group;
    const [member, value] = [own(members, field.name), own(this.values, field.declaredName)];
    putMember(members, field.name, asMember(json, field));
    const result = this.#read(field).length > 0 ? undefined : test();
    putMember(members, field.name, member);
    setMember(this.values, field.declaredName, value);
    return result;
  }

  #read(field: FieldSchema): Failure[] {
    const report = new BindingReport(this.#group);
    let value: unknown;
    attempt(report, () => {
      value = field.read(this.#group.members, report);
    });
    setMember(this.values, field.declaredName, value);
    return report.failures;
  }

  #place({ path, rule, message }: Failure, field: FieldSchema): FiledError[] {
    const node = nearestNode(this.#group, path.length > 0 ? path : [field.name]);
    // A nested group files the failures of its own fields.
    if (node.owner !== this.#group) return [];
    const error = node.json === null ? blankError(node, message) : { rule, message };
    return [[node, { ...error, message: planOf(this.#group.schema).wording(field.name, error.rule, error.message) }]];
  }
}

function blankError(node: FormNode, message: string): FormError {
  return { rule: "required", message: node.field?.blankMessage?.() ?? message, limits: { required: true } };
}
