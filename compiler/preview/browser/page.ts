/** Runs in the page, after the model's own script. */
import type { bindForm } from "../../../targets/js/runtime/forms/dom/bind-form.js";
import type { bindRows } from "../../../targets/js/runtime/forms/dom/bind-rows.js";
import type { ModelSchema } from "../../../targets/js/runtime/schema.js";

declare const rulecast: { bindForm: typeof bindForm; bindRows: typeof bindRows } & Record<string, ModelSchema>;

const millisecondsBetweenLooks = 700;

function write(selector: string, text: string): void {
  const element = document.querySelector(selector);
  // Written again unchanged, a status would be read out again.
  if (element && element.textContent !== text) element.textContent = text;
}

function enliven(element: HTMLFormElement, schema: ModelSchema): void {
  rulecast.bindRows(element);
  const form = rulecast.bindForm(element, schema, {
    // There is no server to ask.
    request: async () => true,
    dryRun: false,
    onSubmit: () => write(".status", "The form is valid. The preview sends nothing."),
  });
  const showPayload = (): void => {
    const payload = form.toPayload();
    // A message on a field waits until the user has left it. The verdict does not.
    const isValid = !schema["~standard"].validate(payload).issues;
    write("#payload", JSON.stringify(payload, null, 2));
    write("#verdict", isValid ? "Valid" : "Invalid");
    document.querySelector("#verdict")?.classList.toggle("valid", isValid);
  };
  for (const type of ["input", "change", "click"]) element.addEventListener(type, showPayload);
  element.addEventListener("input", () => write(".status", ""));
  showPayload();
}

async function reloadIfStale(): Promise<void> {
  // The command may have been stopped, and may be started again.
  const response = await fetch("/version").catch(() => undefined);
  if (response?.ok && (await response.text()) !== document.body.dataset["version"]) location.reload();
  else setTimeout(reloadIfStale, millisecondsBetweenLooks);
}

setTimeout(reloadIfStale, millisecondsBetweenLooks);
document.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });

const element = document.querySelector("form");
const schema = element && rulecast[element.getAttribute("data-schema") ?? ""];
if (schema) enliven(element, schema);
