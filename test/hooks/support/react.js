import { newContainer, pause } from "./page.js";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const { act, createElement, StrictMode } = await import("react");
const { createRoot } = await import("react-dom/client");

export const h = createElement;

/** Does something, and waits for all that React and react-hook-form then do. */
export async function settled(work = () => {}, milliseconds = 0) {
  let result;
  await act(async () => {
    result = await work();
    await pause(milliseconds);
  });
  return result;
}

/** Renders what `draw` makes of the form that `useIt` gives, under StrictMode. */
export async function render(useIt, draw = () => [], props = {}) {
  const container = newContainer();
  const root = createRoot(container);
  const page = {
    renders: 0,
    input: (name) => container.querySelector(`[name="${name}"]`),
    text: (name) => container.querySelector(`[data-for="${name}"]`).textContent,
    update: (given) => settled(() => root.render(h(StrictMode, null, h(Page, given)))),
    unmount: () => settled(() => root.unmount()).then(() => container.remove()),
  };
  function Page(given) {
    page.form = useIt(given);
    page.renders++;
    return h("form", null, ...draw(page.form, page));
  }
  await page.update(props);
  return page;
}
