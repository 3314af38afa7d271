import type { RemoteMethod } from "../schema.js";

export interface FormOptions {
  /** Goes before the address of every question to the server: `https://api.example.com`, or a path base. */
  readonly baseUrl?: string;
  /** Sent with every question, such as a bearer token. A function is called for each. */
  readonly headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>);
  /** As `fetch` takes it. `include` sends cookies to another origin. */
  readonly credentials?: "omit" | "same-origin" | "include";
  /** For the parameters of a dry run's route, such as `{id}`. They go over the fields of the same names. */
  readonly routeValues?: RouteValues | (() => RouteValues);
  /** False keeps the form from asking for dry runs. */
  readonly dryRun?: boolean;
  /** Sends a remote rule's question, and gives the parsed answer. The default is `fetch`. Dry runs do not use it. */
  readonly request?: (request: RemoteRequest) => Promise<unknown>;
  /** Milliseconds that a value must rest before an asynchronous rule is asked. The default is 300. */
  readonly debounce?: number;
  /** Milliseconds after which an unanswered rule is left to the server. The default is 10,000. */
  readonly timeout?: number;
}

export type HeaderValues = Readonly<Record<string, string>>;

export type RouteValues = Readonly<Record<string, string | number | null | undefined>>;

export interface RemoteRequest {
  readonly url: string;
  readonly method: RemoteMethod;
  /** The query of a GET, or the form-encoded body of any other request. */
  readonly data: Record<string, string>;
  /** From the options of the same names, where those are given. */
  readonly headers?: HeaderValues;
  readonly credentials?: "omit" | "same-origin" | "include";
  /** Aborted once the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

export interface FormSettings extends FormOptions {
  /** Read in typed numbers, beside the point. */
  readonly decimalSeparator?: string;
  /** Read between the thousands of typed numbers, where it cannot be a decimal separator. */
  readonly groupSeparator?: string | undefined;
}

/** They belong to the page, as its language does. A form's own options go over them. */
export const formSettings: FormSettings = {};
