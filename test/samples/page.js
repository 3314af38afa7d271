import { expect } from "vitest";

export function press(page, name) {
  return page.getByRole("button", { name }).first().click();
}

/** Types over an input's value, and leaves it. */
export async function enter(input, text) {
  await input.fill(text);
  await input.blur();
}

/** Chooses in a native select, or in Angular Material's. */
export async function choose(select, label) {
  if (await select.evaluate((element) => element.matches("select"))) return select.selectOption({ label });
  await select.press("Enter");
  const option = select.page().getByRole("option", { name: label, exact: true });
  await option.click();
  await option.waitFor({ state: "detached" });
}

/** Waits until a screen reader would find this message on the input, or with "" none. */
export function expectMessage(input, message) {
  const read = (element) => {
    const ids = element.getAttribute("aria-describedby")?.split(" ") ?? [];
    const shown = ids.map((id) => document.getElementById(id)).find((each) => each?.matches(".message, mat-error"));
    // Material leaves the attribute off a required input that is blank.
    const isInvalid = element.matches("[aria-invalid=true], .mat-form-field-invalid :is(input, mat-select)");
    return { message: shown?.textContent.trim() ?? "", isInvalid };
  };
  return expect.poll(() => input.evaluate(read), { timeout: 15_000 }).toEqual({ message, isInvalid: message !== "" });
}

/** The requests by which the page saves, as they come. A dry run has a method of its own. */
export function savesOf(page) {
  const saves = [];
  page.on("request", (request) => {
    if (["POST", "PUT"].includes(request.method()))
      saves.push(`${request.method()} ${new URL(request.url()).pathname}`);
  });
  return saves;
}
