/** What jquery-validation-unobtrusive would send for a remote rule. */
import type { FieldSchema, RemoteSchema } from "../../schema.js";
import { setMember } from "../inputs/values.js";
import type { FormOptions, RemoteRequest } from "../settings.js";
import type { FormNode } from "../tree/node.js";
import { antiforgeryInput, antiforgeryTokenFor, inputsNamed, withBaseUrl } from "./requests.js";

type RemoteQuestion = Pick<RemoteRequest, "url" | "method" | "data">;

/** Undefined where the address, or an input that the server needs, is not to be had. */
export function remoteQuestionOf(node: FormNode, options: FormOptions): RemoteQuestion | undefined {
  const remote = node.field?.remote;
  if (!remote) return undefined;
  const input = node.root.form?.page?.inputOf(node);
  const renderedUrl = input?.getAttribute("data-val-remote-url");
  const question =
    input && renderedUrl
      ? renderedQuestion(input, renderedUrl, node, options)
      : declaredQuestion(node, remote, options);
  if (!question || remote.bindsPrefixed) return question;

  // An action such as `IsFree(string email)` does not find `Input.Email`.
  const sent = new Set(Object.keys(question.data).map((name) => name.toLowerCase()));
  for (const [{ declaredName }, text] of fieldsSentFor(node, remote)) {
    if (!sent.has(declaredName.toLowerCase())) setMember(question.data, declaredName, text);
  }
  return question;
}

/** From the attributes that the server has rendered. */
function renderedQuestion(input: Element, address: string, node: FormNode, options: FormOptions): RemoteQuestion {
  const ownName = input.getAttribute("name") ?? "";
  const listed = input.getAttribute("data-val-remote-additionalfields")?.split(",") ?? [];
  const data: Record<string, string> = {};
  for (const name of [ownName, ...listed.map((each) => each.trim()).filter(Boolean)]) {
    const isRelative = name.startsWith("*.");
    const pageName = isRelative ? nameBeside(ownName, name.slice(2), node) : name;
    setMember(data, pageName, textOfInputs(inputsNamed(pageName, node)));
  }
  // The server has put its path base before the address already.
  const [, origin = "", basePath = ""] = /^((?:[^/]*\/\/[^/]*)?)(.*?)\/*$/.exec(options.baseUrl ?? "") ?? [];
  const hasBasePath = address.toLowerCase().startsWith(`${basePath.toLowerCase()}/`);
  const url = withBaseUrl(address, hasBasePath ? { baseUrl: origin } : options);
  const method = input.getAttribute("data-val-remote-type")?.toUpperCase() || "GET";
  return { url, method: method as RemoteRequest["method"], data };
}

/** From the schema. */
function declaredQuestion(node: FormNode, remote: RemoteSchema, options: FormOptions): RemoteQuestion | undefined {
  if (remote.url === undefined) return undefined;
  const url = withBaseUrl(remote.url, options);
  const { owner, root } = node;
  const isPrefixed = remote.bindsPrefixed || (root.kind === "group" && root.schema.posted?.prefix !== undefined);
  const prefix = remote.prefix ?? (isPrefixed && owner ? postedNameOf(owner) : "");
  const data: Record<string, string> = {};
  let ownName = "";
  for (const [field, text] of fieldsSentFor(node, remote)) {
    const child = owner?.children.get(field.name);
    const written = child && root.form?.page?.inputOf(child)?.getAttribute("name");
    const usual = prefix === "" ? field.declaredName : `${prefix}.${field.declaredName}`;
    const name =
      written && remote.prefix === undefined && written.toLowerCase() !== usual.toLowerCase() ? written : usual;
    setMember(data, name, text);
    if (child === node) ownName = name;
  }
  for (const name of remote.additionalInputs ?? []) {
    const pageName = nameBeside(ownName, name, node);
    const inputs = inputsNamed(pageName, node);
    if (inputs.length > 0) setMember(data, pageName, textOfInputs(inputs));
    // Asked without it, the server might reject every value. A token may also come with `headers`.
    else if (name !== antiforgeryInput) return undefined;
  }
  const token = remote.method === "GET" ? undefined : antiforgeryTokenFor(url, node);
  if (token !== undefined) data[antiforgeryInput] = token;
  return { url, method: remote.method, data };
}

/** The field and its additional fields, each with its value. One that the form does not have is blank. */
function fieldsSentFor({ owner, key }: FormNode, { additionalFields }: RemoteSchema): [FieldSchema, string][] {
  const fields = owner?.schema.fields.filter(({ name }) => name === key || additionalFields.includes(name)) ?? [];
  return fields.map((field) => [field, String(owner?.children.get(field.name)?.json ?? "")]);
}

/** As Razor would name its input: `Input.Lines[0].Sku`. */
function postedNameOf(node: FormNode): string {
  const { parent, field, key } = node;
  if (!parent) return (node.kind === "group" && node.schema.posted?.prefix) || "";
  const above = postedNameOf(parent);
  if (parent.kind !== "group" || !field) return `${above}[${key}]`;
  return above === "" ? field.declaredName : `${above}.${field.declaredName}`;
}

/** Under the input's own prefix, unless the page has it only without one, as it has the antiforgery token. */
function nameBeside(ownName: string, name: string, node: FormNode): string {
  const prefixed = ownName.slice(0, ownName.lastIndexOf(".") + 1) + name;
  return inputsNamed(prefixed, node).length === 0 && inputsNamed(name, node).length > 0 ? name : prefixed;
}

/** Razor follows a checkbox with a hidden `false`. */
function textOfInputs(inputs: readonly HTMLInputElement[]): string {
  const input = inputs.find(({ type, checked }) => checked || (type !== "checkbox" && type !== "radio"));
  const selected = (input as Partial<HTMLSelectElement> | undefined)?.selectedOptions;
  return selected ? Array.from(selected, ({ value }) => value).join() : (input?.value ?? "");
}
