import { computed } from "vue";
import { type FieldInfo, fieldInfoOf, isSameJson, type PathSegment, setMember } from "../../js/runtime/forms/index.js";
import type { LiveForm } from "./live-form.js";
import type { FieldState, InputAttributes } from "./types.js";

/** Each member is tracked on its own, so a view is drawn again only for what it has read. */
export function fieldStateOf(live: LiveForm, path: readonly PathSegment[]): FieldState {
  const name = path.join(".");
  const snapshot = computed(() => {
    void live.snapshot.value;
    return live.store.snapshotAt(path);
  });
  const field = computed(() => live.store.fieldAt(path, live.values));
  const info = computed((): FieldInfo | undefined => field.value && fieldInfoOf(field.value));
  const errors = stableList(() => snapshot.value?.errors ?? []);
  const messages = stableList(() => snapshot.value?.messages ?? []);
  const isRequired = computed(() => snapshot.value?.isRequired ?? false);
  const isPending = computed(() => snapshot.value?.isPending ?? false);
  const isTouched = computed(() => snapshot.value !== undefined && live.isTouched(live.store.nodeAt(path)));
  const shownMessages = stableList(() => (isTouched.value ? messages() : []));
  const isInvalid = computed(() => shownMessages().length > 0);

  function touch(): void {
    const node = live.current.nodeAt(path);
    if (node) live.touch([node]);
  }

  function valuesAt(keys: readonly PathSegment[]): object {
    return keys.reduce((data: object, key) => Reflect.get(data, key), live.values);
  }

  function add(key?: string): void {
    const item = live.current.emptyItemAt(path);
    const items = valuesAt(path);
    if (Array.isArray(items)) items.push(item);
    else if (key === undefined) throw new TypeError(`"${name}" is a dictionary, so add takes a key.`);
    else if (!Object.hasOwn(items, key)) setMember(items, key, item);
  }

  function takeFiles(event: Event): void {
    const element = event.target as HTMLInputElement;
    const files = Array.from(element.files ?? []);
    live.fileInputs.add(element);
    const isList = live.current.nodeAt(path)?.shape.kind === "list";
    Reflect.set(valuesAt(path.slice(0, -1)), path.at(-1) ?? "", isList ? files : (files[0] ?? null));
    touch();
  }

  return {
    name,
    get label() {
      return info.value?.label ?? "";
    },
    get hint() {
      return info.value?.hint;
    },
    get placeholder() {
      return info.value?.placeholder;
    },
    get options() {
      return info.value?.options;
    },
    get errors() {
      return errors();
    },
    get messages() {
      return messages();
    },
    get shownMessages() {
      return shownMessages();
    },
    get isRequired() {
      return isRequired.value;
    },
    get isPending() {
      return isPending.value;
    },
    get isTouched() {
      return isTouched.value;
    },
    get attrs(): InputAttributes {
      const shape = field.value?.shape;
      const holdsFiles = (shape?.kind === "list" ? shape.item : shape)?.kind === "file";
      const isCheckbox = shape?.kind === "boolean" && !shape.nullable;
      const attributes: InputAttributes = {
        name,
        // On a checkbox, being required would mean having to be ticked.
        "aria-required": (isRequired.value && !isCheckbox) || undefined,
        "aria-invalid": isInvalid.value || undefined,
        onBlur: touch,
      };
      return holdsFiles ? { ...attributes, onChange: takeFiles } : attributes;
    },
    touch,
    add,
  };
}

/** A computed list that stays the same object while its items are equal. */
function stableList<Item>(read: () => readonly Item[]): () => readonly Item[] {
  let last: readonly Item[] = [];
  const list = computed(() => {
    const items = read();
    if (!isSameJson(items, last)) last = items;
    return last;
  });
  return () => list.value;
}
