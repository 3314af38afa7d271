import { type Code, code, identifier, join } from "../../compiler/emit/code.js";
import { bindingAccess, bindingLiteral, bracelessText, element } from "../../compiler/emit/markup.js";
import type { Scaffold, ScaffoldContext } from "../../compiler/emit/scaffold.js";
import type { Model } from "../../compiler/model/index.js";
import { hookExports } from "../js/hook-modules.js";
import { bindingTemplate, type Dialect, type Id, numbered } from "../js/scaffold/dialect.js";
import { scaffoldFiles } from "../js/scaffold/files.js";
import { printFields } from "../js/scaffold/markup.js";
import { controlsIn, holds, type Part } from "../js/scaffold/outline.js";
import { scaffoldPlan } from "../js/scaffold/plan.js";

interface Place {
  /** The expression for its values. */
  readonly value: Code;
  /** Names, and the variables for the indices and keys of rows. */
  readonly path: Id;
  /** Set where a part of the path may hold a dot, so that the parts cannot be joined into one name. */
  readonly mayHoldDots: boolean;
}

function printText(id: Id): Code {
  return id.every((part) => typeof part === "string") ? bindingLiteral(id.join("")) : bindingTemplate(id);
}

function fieldAt({ path, mayHoldDots }: Place): Code {
  if (!mayHoldDots) return code`field(${printText(path.flatMap((part) => [".", part]).slice(1))})`;
  const parts = path.map((part) => (typeof part === "string" ? bindingLiteral(part) : part));
  return code`field([${join(parts, ", ")}])`;
}

const vue: Dialect<Place> = {
  root: { value: code`values`, path: [], mayHoldDots: false },
  text: bracelessText,
  member: (owner, { name }) => ({
    value: bindingAccess(owner.value, name),
    path: [...owner.path, name],
    mayHoldDots: owner.mayHoldDots || name.includes("."),
  }),
  indexed: (ids, others) => ({
    ...Object.fromEntries(Object.entries(ids).map(([name, id]) => [`:${name}`, printText(id)])),
    ...others,
  }),
  control(place, { type, display }) {
    const lock = ["select", "checkbox", "file"].includes(type) ? "disabled" : "readonly";
    return {
      attributes: {
        "v-model": type !== "file" && place.value,
        "v-bind": type !== "hidden" && code`${fieldAt(place)}.attrs`,
        [lock]: display.readOnly,
      },
    };
  },
  option({ value }, { valueKind }) {
    // A blank choice is "", and a blank boolean is null.
    if (value === null && valueKind !== "boolean") return { value: "" };
    return typeof value === "string" ? { value } : { ":value": bindingLiteral(value) };
  },
  message: (place) => ({ attributes: {}, content: code`{{ ${fieldAt(place)}.shownMessages[0] }}` }),
  rows(place, { kind, item }, { depth }) {
    const index = numbered("i", depth + 1);
    const isList = kind === "list";
    const key = isList ? index : numbered("key", depth + 1);
    // `v-model` cannot write to the variable of a `v-for`.
    const isValue = item.kind === "control";
    const row = isValue ? code`_` : numbered("row", depth + 1);
    const variables = isList ? code`(${row}, ${index})` : code`(${row}, ${key}, ${index})`;
    const loop = {
      "v-for": code`${variables} in ${place.value}`,
      ":key": isList && !isValue ? code`rowKey(${row})` : key,
    };
    const removal = isList ? code`${place.value}.splice(${index}, 1)` : code`delete ${place.value}[${key}]`;
    return {
      item: {
        value: isValue ? code`${place.value}[${key}]` : row,
        path: [...place.path, key],
        mayHoldDots: place.mayHoldDots || !isList,
      },
      index,
      name: isList ? code`{{ ${index} + 1 }}` : code`{{ ${key} }}`,
      key: { attributes: {}, isInRow: false },
      add: {
        "@click": isList ? code`${fieldAt(place)}.add()` : code`addEntry(${fieldAt(place)}, ${place.value}, $event)`,
      },
      remove: { "@click": code`focusAddButton($event); ${removal}` },
      repeat: (content) => element("template", loop, [content]),
    };
  },
};

function needsRowKeys(part: Part): boolean {
  if (part.kind === "group") return part.members.some((member) => needsRowKeys(member.part));
  if (!("item" in part)) return false;
  return (part.kind === "list" && part.item.kind !== "control") || needsRowKeys(part.item);
}

/** A single-file component around the model's composable. */
export function vueScaffold(model: Model, context: ScaffoldContext): Scaffold {
  const plan = scaffoldPlan(model, context);
  const data = {
    fields: printFields(plan.root, vue),
    use: identifier(hookExports(context.symbols.stems(plan.model.id)).use),
    bindsValues: holds(plan.root, "list", "dictionary") || controlsIn(plan.root).some(({ type }) => type !== "file"),
    needsRowKeys: needsRowKeys(plan.root),
  };
  const request = { client: "fetch", isTyped: true, takesUrl: true } as const;
  const stem = `${plan.pascal}Form`;
  return scaffoldFiles(plan, { target: "vue", stem, extensions: ["vue"], request, data }, context);
}
