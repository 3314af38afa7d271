/** Angular hands a control only its element's value, which is blank while the browser cannot read what was typed. */
import { watchUnreadable } from "../../js/runtime/forms/index.js";

const typing: { isWatched?: true; lastEvent?: Event } = {};

/** One set of listeners serves the whole page. */
export function watchTyping(): void {
  if (typing.isWatched || typeof document === "undefined") return;
  typing.isWatched = true;
  const note = (event: Event): void => {
    typing.lastEvent = event;
  };
  for (const type of ["input", "blur"]) document.addEventListener(type, note, true);
  watchUnreadable(document, (input) => {
    const isTold = typing.lastEvent?.type === "input" && elementBeingRead() === input;
    // These are the classes that Angular puts on an element with a control.
    if (isTold || !input.matches(".ng-pristine, .ng-dirty")) return;
    input.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  });
}

/** The path of an event is empty once its listeners have run. */
function elementBeingRead(): HTMLInputElement | undefined {
  return typing.lastEvent?.composedPath()[0] as HTMLInputElement | undefined;
}

/** Whether the value that a view is passing on just now stands for such text. */
export function isTypedTextUnreadable(): boolean {
  return elementBeingRead()?.validity?.badInput === true;
}
