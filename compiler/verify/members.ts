/** Follows the path of an error through the client's models and the server's description. */
import type { Field, Model, ValueType } from "../model/index.js";
import type { DescribedField, DescribedModel, DescribedType } from "./bodies/description.js";
import type { Path } from "./bodies/edits.js";
import type { Client } from "./client.js";
import { fieldsOfAnyVariant } from "./keys.js";

/** A member on the way, as each side knows it. Either may lack it. */
export interface MemberOnPath {
  readonly name: string;
  /** The model that has it, or should have. */
  readonly owner: Model;
  readonly field: Field | undefined;
  readonly described: DescribedField | undefined;
}

export interface Trace {
  readonly members: readonly MemberOnPath[];
  /** Those that the path leads through or ends at, from the root. */
  readonly models: readonly Model[];
}

export function tracePath(path: Path, root: Model, described: DescribedModel, client: Client): Trace {
  const members: MemberOnPath[] = [];
  let candidates = withDerived(root, client);
  const models = [...candidates];
  let theirs: DescribedType | undefined = described.type;
  let ours: ValueType | undefined;
  for (const segment of path) {
    const item = ours && itemOf(ours);
    if (item || typeof segment === "number") {
      ours = item;
      theirs = theirs && "item" in theirs ? theirs.item : undefined;
      continue;
    }
    const owner = candidates.find((model) => fieldNamed(segment, model)) ?? candidates[0];
    if (!owner) break;
    const field = fieldNamed(segment, owner);
    const known: DescribedField[] = theirs ? fieldsOfAnyVariant(theirs, described.objects) : [];
    const member = known.find(({ name }) => name.toLowerCase() === segment.toLowerCase());
    // A field under another name than the server's is as good as lost.
    const misnamed = member ? undefined : known.find(({ declaredName }) => declaredName === field?.declaredName);
    if (misnamed && field?.name !== misnamed.name)
      members.push({ name: misnamed.name, owner, field: undefined, described: misnamed });
    else members.push({ name: field?.name ?? segment, owner, field, described: member });
    ours = field?.type;
    theirs = member?.type;
    candidates = ours ? modelsIn(ours, client) : [];
    models.push(...candidates);
  }
  return { members, models };
}

/** The inverse of `formatPath`. */
export function parsePath(path: string): Path {
  const segments = path.matchAll(/\[(\d+|"(?:\\.|[^"\\])*")\]|([^.[]+)/g);
  return [...segments].map(([, json = "", name]) => name ?? JSON.parse(json));
}

/** The models that a value of the type may be, or may be a collection of. */
export function modelsIn(type: ValueType, client: Client): Model[] {
  if (type.kind === "model") return withDerived(client.symbols.model(type.id), client);
  if (type.kind === "union") return type.options.flatMap((option) => modelsIn(option, client));
  const item = itemOf(type);
  return item ? modelsIn(item, client) : [];
}

/** A model, and all that it holds. */
export function modelsReachedFrom(root: Model, client: Client): Model[] {
  const reached = new Set(withDerived(root, client));
  for (const { fields } of reached) {
    for (const model of fields.flatMap(({ type }) => modelsIn(type, client))) reached.add(model);
  }
  return [...reached];
}

function withDerived(model: Model, { symbols }: Client): Model[] {
  return [model, ...(model.derived ?? []).map((id) => symbols.model(id))];
}

function itemOf(type: ValueType): ValueType | undefined {
  if (type.kind === "list") return type.item;
  return type.kind === "dictionary" ? type.value : undefined;
}

function fieldNamed(name: string, { fields, binding, posted }: Model): Field | undefined {
  const exact = fields.find((field) => field.name === name);
  if (exact || !(binding.ignoresCase || posted)) return exact;
  return fields.find((field) => field.name.toLowerCase() === name.toLowerCase());
}
