/** The one way in which every target submits a form. */
import { isJsonObject } from "../json.js";
import type { FormCore } from "./form-core.js";
import { errorsOfPage, pageTextOf } from "./server/returned-page.js";
import { showRequestFailure, showServerErrors } from "./server/server-errors.js";
import { payloadOf } from "./tree/build.js";

/** Sends the payload. It may give a promise, such as that of `fetch`, or an observable, such as `HttpClient`'s. */
export type Send<T, Answer> = (payload: T) => PromiseLike<Answer> | Subscribable<Answer> | Answer;

export interface Subscribable<Answer> {
  subscribe(observer: { next(answer: Answer): void; error(error: unknown): void; complete(): void }): unknown;
  /** Without this, TypeScript would take the answer's type from the last overload of RxJS's `subscribe`, and fail. */
  forEach(next: (answer: Answer) => void): unknown;
}

export type SubmitResult<Answer> =
  | { readonly status: "saved"; readonly answer: Answer }
  /** Nothing was sent. */
  | { readonly status: "invalid" }
  /** The form shows what the server said, or a general message. `error` is the response, or what `send` rejected with. */
  | { readonly status: "failed"; readonly error: unknown };

/** What only a form's framework can do. */
export interface SubmitView {
  /** Takes in the latest inputs, and shows every field's messages. */
  showMessages(): void;
  /** Whether the rules that the application has given to the framework itself pass. */
  passesOwnRules?(): boolean | Promise<boolean>;
}

const submissions = /* @__PURE__ */ new WeakMap<FormCore, Promise<SubmitResult<unknown>>>();

/** A second click joins the submission that is under way, so nothing is saved twice. */
export function submitWith<T, Answer>(
  form: FormCore,
  view: SubmitView,
  send: Send<T, Answer>,
): Promise<SubmitResult<Answer>> {
  const submission = submissions.get(form) ?? validateAndSend(form, view, send).finally(() => submissions.delete(form));
  submissions.set(form, submission);
  return submission as Promise<SubmitResult<Answer>>;
}

async function validateAndSend<T, Answer>(
  form: FormCore,
  view: SubmitView,
  send: Send<T, Answer>,
): Promise<SubmitResult<Answer>> {
  const wasOpen = form.isOpen;
  // What the server rejected before, it may accept this time.
  showServerErrors(form.root, undefined);
  view.showMessages();
  while (form.isPending && !form.hasLastingErrors) await answerOrEdit(form);
  const passesOwnRules = (await view.passesOwnRules?.()) ?? true;
  const hasBeenClosed = wasOpen && !form.isOpen;
  if (form.hasErrors || !passesOwnRules || hasBeenClosed) return { status: "invalid" };

  // What `send` throws at once is a fault in its code, such as a route without its value, and no failed request.
  const sent = send(payloadOf(form.root) as T);
  try {
    const answer = await answerOf<Answer>(sent);
    if (!isFailedResponse(answer)) return await resultOf(form, answer);
    showRequestFailure(form.root, await answer.clone().text(), answer.status);
    return { status: "failed", error: answer };
  } catch (error) {
    const { status, body } = responseIn(error);
    // Angular's HttpClient also fails on an acceptance that is not JSON.
    const isAccepted = status !== undefined && status >= 200 && status < 300;
    if (isAccepted) return resultOf(form, (isJsonObject(body) ? body["text"] : body) as Answer);
    showRequestFailure(form.root, body, status);
    return { status: "failed", error };
  }
}

/** For an answer whose status says that it is a success. */
async function resultOf<Answer>(form: FormCore, answer: Answer): Promise<SubmitResult<Answer>> {
  const errors = errorsOfPage(await pageTextOf(answer));
  if (!errors) return { status: "saved", answer };
  showRequestFailure(form.root, errors, 400);
  return { status: "failed", error: answer };
}

/** An edit can end the wait too, by making the question needless. Not every adapter publishes those. */
function answerOrEdit(form: FormCore): Promise<void> {
  return new Promise((resolve) => {
    const unsubscribe = form.subscribe(finish);
    const timer = setTimeout(finish, 100);
    function finish(): void {
      unsubscribe();
      clearTimeout(timer);
      resolve();
    }
  });
}

async function answerOf<Answer>(sent: unknown): Promise<Answer> {
  const observable = sent as Partial<Subscribable<Answer>> | undefined;
  if (typeof observable?.subscribe !== "function") return sent as Answer;
  return new Promise((resolve, reject) => {
    let last: Answer;
    const next = (answer: Answer): void => {
      last = answer;
    };
    observable.subscribe?.({ next, error: reject, complete: () => resolve(last) });
  });
}

function isFailedResponse(answer: unknown): answer is Response {
  const response = answer as Partial<Response> | undefined;
  return response?.ok === false && typeof response.clone === "function";
}

/** What HttpClient, Axios, AngularJS, ofetch and jQuery throw. Anything without a status never reached the server. */
function responseIn(error: unknown): { readonly status?: number; readonly body?: unknown } {
  if (!isJsonObject(error)) return {};
  const response = isJsonObject(error["response"]) ? error["response"] : error;
  const { status } = response;
  if (typeof status !== "number" || status <= 0) return {};
  return { status, body: response["data"] ?? error["data"] ?? error["responseText"] ?? error["error"] };
}
