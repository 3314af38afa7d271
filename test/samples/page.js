import { expect } from "vitest";

export function press(page, name) {
  return page.getByRole("button", { name }).first().click();
}

/** Types over an input's value, and leaves it. */
export async function enter(input, text) {
  await input.fill(text);
  await input.blur();
}

/** Waits until a screen reader would find this message on the input, or with "" none. */
export function expectMessage(input, message) {
  const read = (element) => {
    const ids = element.getAttribute("aria-describedby")?.split(" ") ?? [];
    const shown = ids.map((id) => document.getElementById(id)).find((each) => each.matches(".message"));
    return { message: shown?.textContent.trim() ?? "", isInvalid: element.getAttribute("aria-invalid") === "true" };
  };
  return expect.poll(() => input.evaluate(read), { timeout: 30_000 }).toEqual({ message, isInvalid: message !== "" });
}

/** The bodies that the page posts, as they come. */
export function postsOf(page) {
  const posts = [];
  page.on("request", (request) => request.method() === "POST" && posts.push(request.postDataJSON()));
  return posts;
}
