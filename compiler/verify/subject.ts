/** A listed endpoint, made ready for deriving bodies and for sending them. */
import type { Model } from "../model/index.js";
import { type DescribedField, type DescribedModel, type DescribedType, innermostType } from "./bodies/description.js";
import type { Client } from "./client.js";
import { modelsIn } from "./members.js";
import type { Host, ListedEndpoint } from "./protocol.js";

export interface Subject {
  readonly host: Host;
  readonly listed: ListedEndpoint;
  /** Of one item, if the endpoint takes a list. It has no files, which a dry run never sends. */
  readonly described: DescribedModel;
  readonly takesList: boolean;
  /** The members that take files. */
  readonly files: readonly DescribedField[];
  readonly decimalSeparator: string;
}

export function subjectOf(listed: ListedEndpoint, host: Host, model: Model | undefined, client: Client): Subject {
  const { type, objects } = listed.model;
  const root = type.kind === "list" ? type.item : type;
  const isFile = (field: DescribedField): boolean => innermostType(field.type).kind === "file";
  const sent = Object.fromEntries(
    Object.entries(objects).map(([name, fields]) => [name, fields.filter((field) => !isFile(field))]),
  );
  if (model && host === "aspnet" && listed.binding !== "json") useClientNames(root, [model], sent, client);
  return {
    host,
    listed,
    described: { name: listed.model.name, type: root, objects: sent },
    takesList: type.kind === "list",
    files: Object.values(objects).flat().filter(isFile),
    decimalSeparator: (listed.binding === "form" && model?.posted?.decimalSeparator) || ".",
  };
}

/** The form binder takes any letter case, and a member may be posted under another name than the client has for it. */
function useClientNames(
  type: DescribedType,
  models: readonly Model[],
  objects: Record<string, DescribedField[]>,
  client: Client,
): void {
  const inner = innermostType(type);
  const members = inner.kind === "object" ? (objects[inner.name] ?? []) : [];
  const fields = models.flatMap((model) => model.fields);
  for (const [index, member] of members.entries()) {
    const field = fields.find(({ name, postedName = name }) => postedName.toLowerCase() === member.name.toLowerCase());
    if (!field || member.postedName !== undefined) continue;
    members[index] = { ...member, name: field.name, postedName: member.name };
    useClientNames(member.type, modelsIn(field.type, client), objects, client);
  }
}
