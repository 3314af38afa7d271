/** What all questions to the server have in common. */
import type { FormOptions } from "../settings.js";
import type { FormNode } from "../tree/node.js";

export const antiforgeryInput = "__RequestVerificationToken";

/** An address with a host of its own, or one that is relative to the page's query, stays as it is. */
export function withBaseUrl(address: string, { baseUrl = "" }: FormOptions): string {
  if (baseUrl === "" || /^(?:$|\?|\/\/|[a-z][a-z\d+.-]*:)/i.test(address)) return address;
  return `${baseUrl.replace(/\/+$/, "")}/${address.replace(/^\//, "")}`;
}

export async function headersOf({ headers }: FormOptions): Promise<Record<string, string>> {
  return { ...(typeof headers === "function" ? await headers() : headers) };
}

export function isSameOrigin(url: string): boolean {
  if (typeof document === "undefined") return false;
  const origin = /^(?:[a-z][a-z\d+.-]*:)?\/\/[^/?#]*/i.exec(url)?.[0].toLowerCase();
  return origin === undefined || origin === document.location?.origin || origin === `//${document.location?.host}`;
}

/** The inputs of one name in the node's form element. A framework's form has none, and looks in the whole page. */
export function inputsNamed(name: string, node: FormNode): HTMLInputElement[] {
  const element = node.root.form?.page?.element;
  const page = element?.ownerDocument ?? (typeof document === "undefined" ? undefined : document);
  const named = Array.from(page?.getElementsByName(name) ?? []) as HTMLInputElement[];
  return named.filter((each) => "value" in each && (!element || each.form === element));
}

/** The token that the server has rendered into the page. It is not for another origin to see. */
export function antiforgeryTokenFor(url: string, node: FormNode): string | undefined {
  if (!isSameOrigin(url)) return undefined;
  const [input = document.getElementsByName(antiforgeryInput)[0]] = inputsNamed(antiforgeryInput, node);
  return (input as HTMLInputElement | undefined)?.value;
}
