import {
  computed,
  getCurrentInstance,
  getCurrentScope,
  isRef,
  type MaybeRefOrGetter,
  onMounted,
  onScopeDispose,
  reactive,
  toValue,
  watch,
} from "vue";
import {
  type FormOptions,
  initialValuesOf,
  isSameJson,
  languageObservers,
  type ModelSchema,
  type PathSegment,
} from "../../js/runtime/forms/index.js";
import { fieldStateOf } from "./field.js";
import { languageRef } from "./language.js";
import { LiveForm } from "./live-form.js";
import type { FieldState, ModelForm } from "./types.js";
import { followUnreadable } from "./unreadable.js";

/** By `values`, which stays the same object however the form is wrapped or taken apart. */
const liveForms = /* @__PURE__ */ new WeakMap<object, LiveForm>();

export function liveFormOf({ values }: { readonly values: unknown }, caller: string): LiveForm {
  const live = liveForms.get(values as object);
  if (!live) throw new TypeError(`${caller} takes a form from a generated composable, such as useOrderForm().`);
  return live;
}

export function emptyValues(schema: ModelSchema, initial: unknown): unknown {
  return initialValuesOf(schema, initial);
}

export function useModelForm(
  schema: ModelSchema,
  initial?: MaybeRefOrGetter<unknown>,
  options?: FormOptions,
): ModelForm<unknown> {
  languageObservers.add(languageRef);
  const live = new LiveForm(schema, toValue(initial), options);
  liveForms.set(live.values, live);
  if (isRef(initial) || typeof initial === "function") {
    const reset = (record: unknown): void => live.reset(record ?? null);
    watch(() => toValue(initial), reset);
  }
  openWhenShown(live);

  const fields = new Map<string, FieldState>();
  function field(name: string | readonly PathSegment[]): FieldState {
    const path = typeof name === "string" ? name.split(".") : name.map(String);
    const key = JSON.stringify(path);
    const state = fields.get(key) ?? fieldStateOf(live, path);
    fields.set(key, state);
    return state;
  }

  const payload = computed(() => {
    void live.revision.value;
    return live.store.payload;
  });
  return reactive({
    values: live.values,
    payload,
    isValid: computed(() => !live.snapshot.value.hasErrors && !live.snapshot.value.isPending),
    isPending: computed(() => live.snapshot.value.isPending),
    isSubmitting: live.isSubmitting,
    isDirty: computed(() => !isSameJson(payload.value, live.startingPayload.value)),
    messages: computed(() => field([]).messages),
    shownMessages: computed(() => field([]).shownMessages),
    field,
    reset: (record?: unknown) => live.reset(record),
  });
}

/** On a server, no component is mounted. So nothing is started there, and nothing needs to be stopped. */
function openWhenShown(live: LiveForm): void {
  let stopFollowing: (() => void) | undefined;
  function open(): void {
    if (typeof document !== "undefined") stopFollowing = followUnreadable(live);
    live.current.open();
  }

  const instance = getCurrentInstance();
  const hasPage = typeof document !== "undefined";
  if (instance && !instance.isMounted) onMounted(open);
  else if (hasPage) open();
  let isStarted = instance !== null || hasPage;
  // An edit must reach the rules even if no view reads their verdict, or the server would not be asked.
  watch(live.edits, () => {
    if (!isStarted) open();
    isStarted = true;
  });
  if (!getCurrentScope()) return;
  onScopeDispose(() => {
    stopFollowing?.();
    live.store.close();
  });
}
