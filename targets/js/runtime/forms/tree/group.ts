import type { JsonObject } from "../../json.js";
import type { FieldSchema, ModelSchema } from "../../schema.js";
import { bareJson } from "../inputs/derived.js";
import { asMember } from "../inputs/to-json.js";
import { putMember } from "../inputs/values.js";
import { ModelRules } from "../rules/model-rules.js";
import { planOf } from "../rules/plan.js";
import { BranchNode } from "./branch.js";
import type { Changes, FormNode } from "./node.js";

/** A model. A field without a child is one that the form does not ask for: it is neither sent nor judged. */
export class GroupNode extends BranchNode {
  readonly kind = "group";
  readonly schema: ModelSchema;
  /** Its JSON object, whether or not the payload includes it. */
  readonly members: JsonObject;
  readonly rules: ModelRules;

  constructor(schema: ModelSchema, field?: FieldSchema) {
    super({ kind: "model", schema: () => schema }, field);
    this.schema = schema;
    this.members = bareJson(schema);
    this.rules = new ModelRules(this);
  }

  get isFilled(): boolean {
    if (this.presence !== undefined) return this.presence;
    for (const child of this.entries.values()) if (child.isFilled) return true;
    return false;
  }

  protected get isInUse(): boolean {
    const declared = this.field?.shape;
    // A derived model has been chosen, which says something even if it has no fields.
    const isDerived = declared?.kind === "model" && declared.schema() !== this.schema;
    return this.field?.recursive === true || isDerived || this.isFilled;
  }

  setChild(field: FieldSchema, child: FormNode): void {
    const before = this.entries.get(field.name);
    if (before === child) return;
    if (before) {
      this.release(before);
      // Any check may have filed on the child that has left.
      this.refresh();
    }
    child.field = field;
    this.entries.set(field.name, child);
    this.adopt(field.name, child);
  }

  override refresh(): void {
    this.rules.forget();
    super.refresh();
  }

  protected override update(changes: Changes): void {
    super.update(changes);
    this.rules.dryRun?.update(changes);
  }

  protected gather(changed: readonly FormNode[], changes: Changes): unknown {
    const { sealed } = planOf(this.schema);
    const fields: FieldSchema[] = [];
    for (const { field, json, kind } of changed) {
      if (!field || (kind !== "value" && sealed.has(field) && this.members[field.name] === json)) continue;
      putMember(this.members, field.name, asMember(json, field));
      fields.push(field);
    }
    this.rules.update(fields, changes);
    return this.members;
  }
}
