/** An MVC action or a Razor page rejects a form by rendering it again, with its errors and the status 200. */
import type { JsonObject } from "../../json.js";

const errorClass = /class="[^"]*\b(?:field-validation-error|validation-summary-errors)\b/;

/** The page's errors as an error body. Undefined if the answer is no such page. */
export function errorsOfPage(answer: unknown): JsonObject | undefined {
  if (typeof answer !== "string" || !errorClass.test(answer) || typeof DOMParser !== "function") return undefined;
  const page = new DOMParser().parseFromString(answer, "text/html");
  const errors = new Map<string, string[]>();
  const shown = new Set<string>([""]);
  for (const element of page.querySelectorAll(".field-validation-error[data-valmsg-for]")) {
    const message = element.textContent?.trim() ?? "";
    if (message !== "") errors.set(element.getAttribute("data-valmsg-for") ?? "", [message]);
    shown.add(message);
  }
  const listed = Array.from(
    page.querySelectorAll(".validation-summary-errors li"),
    (item) => item.textContent?.trim() ?? "",
  );
  const ofForm = listed.filter((message) => !shown.has(message));
  if (ofForm.length > 0) errors.set("", [...(errors.get("") ?? []), ...ofForm]);
  return errors.size === 0 ? undefined : { errors: Object.fromEntries(errors) };
}

/** The text of an answer, if it may be such a page. One that has been redirected to is the page after a success. */
export async function pageTextOf(answer: unknown): Promise<unknown> {
  if (typeof Response !== "function" || !(answer instanceof Response)) return answer;
  const isPage = !answer.redirected && !answer.bodyUsed && answer.headers.get("Content-Type")?.includes("text/html");
  return isPage ? answer.clone().text() : undefined;
}
