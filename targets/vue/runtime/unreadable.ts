import { toRaw } from "vue";
import { hasMembers, type PathSegment, watchUnreadable } from "../../js/runtime/forms/index.js";
import type { LiveForm } from "./live-form.js";

/** Tells the form of inputs that hold text that the browser cannot read. Gives a function that stops this. */
export function followUnreadable(live: LiveForm): () => void {
  const noted = new WeakSet<HTMLInputElement>();
  // When a number input is left, `v-model` writes its value back, and that blank would wipe out what was typed.
  function keepText(event: Event): void {
    const element = event.composedPath()[0] as HTMLInputElement;
    if (!event.isTrusted || !noted.has(element) || !element.validity.badInput) return;
    element.addEventListener("change", fixValue(element, ""), { once: true });
  }
  document.addEventListener("change", keepText, true);
  const stopWatching = watchUnreadable(document, (element) => {
    if (!element.validity.badInput) {
      // `v-model` has not heard of the new text yet. Were Vue to draw now, it would write the old blank over it.
      setTimeout(() => live.reread());
      return;
    }
    const path = pathOfModel(element, live);
    if (path) {
      noted.add(element);
      live.current.noteUnreadable(path, element);
    }
    live.reread();
  });
  return () => {
    document.removeEventListener("change", keepText, true);
    stopWatching();
  };
}

/** Has an element give this value and take no other. Gives a function that undoes this. */
function fixValue(element: HTMLInputElement, value: string): () => void {
  const own = Object.getOwnPropertyDescriptor(element, "value");
  Object.defineProperty(element, "value", { configurable: true, get: () => value, set() {} });
  return () => {
    if (own) Object.defineProperty(element, "value", own);
    else Reflect.deleteProperty(element, "value");
  };
}

/**
 * `v-model` does not say where it writes, and its input needs no name. So the element gives it a mark, which is looked
 * for among the values, and then its own blank. Nothing is drawn in between.
 */
function pathOfModel(element: HTMLInputElement, live: LiveForm): PathSegment[] | undefined {
  const path = pathWrittenOn("input", element, live);
  const isNamed = element.name !== "" && live.store.nodeAt(element.name.split(".")) !== undefined;
  // That is the event of `v-model.lazy`. Other listeners may save on it, so it is the last resort.
  return path ?? (isNamed ? pathWrittenOn("change", element, live) : undefined);
}

function pathWrittenOn(event: string, element: HTMLInputElement, live: LiveForm): PathSegment[] | undefined {
  const mark = "rulecast:unreadable";
  const restore = fixValue(element, mark);
  element.dispatchEvent(new Event(event));
  const path = pathOfValue(toRaw(live.values), mark);
  restore();
  element.dispatchEvent(new Event(event));
  return path;
}

function pathOfValue(data: unknown, value: unknown): PathSegment[] | undefined {
  if (data === value) return [];
  // A picker's object may lead back to itself.
  const isPlain = hasMembers(data) && Object.getPrototypeOf(data) === Object.prototype;
  if (!isPlain && !Array.isArray(data)) return undefined;
  for (const [key, part] of Object.entries(data as object)) {
    const rest = pathOfValue(part, value);
    if (rest) return [key, ...rest];
  }
  return undefined;
}
