export interface FormOptions {
  /** Sends a remote rule's question, and gives the parsed answer. The default is `fetch`. */
  readonly request?: (request: RemoteRequest) => Promise<unknown>;
  /** Milliseconds that a value must rest before an asynchronous rule is asked. The default is 300. */
  readonly debounce?: number;
  /** Milliseconds after which an unanswered rule is left to the server. The default is 10,000. */
  readonly timeout?: number;
}

export interface RemoteRequest {
  readonly url: string;
  readonly method: "GET" | "POST";
  /** The query of a GET, or the form-encoded body of a POST. */
  readonly data: Record<string, string>;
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
