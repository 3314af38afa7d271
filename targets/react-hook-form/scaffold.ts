import { type Code, code, identifier } from "../../compiler/emit/code.js";
import { bracesOf } from "../../compiler/emit/layout.js";
import { bracelessText } from "../../compiler/emit/markup.js";
import type { OmittedField, Scaffold, ScaffoldContext } from "../../compiler/emit/scaffold.js";
import type { Symbols } from "../../compiler/emit/symbols.js";
import type { Model } from "../../compiler/model/index.js";
import { hookExports } from "../js/hook-modules.js";
import { bindingTemplate, type Dialect, type Id, numbered, type Rows } from "../js/scaffold/dialect.js";
import { scaffoldFiles } from "../js/scaffold/files.js";
import { printFields } from "../js/scaffold/markup.js";
import { type Collection, controlsIn, type Group, type Part } from "../js/scaffold/outline.js";
import { scaffoldPlan } from "../js/scaffold/plan.js";
import { expression, fragment, jsx } from "./jsx.js";
import { canBeRegistered } from "./runtime/names.js";

/** The parts of a field's name, if it can have one. */
type Name = Id | undefined;

function printName(name: Name): Code | undefined {
  if (!name) return undefined;
  const isFixed = name.every((part) => typeof part === "string");
  return isFixed ? bracelessText(name.join("")) : expression(bindingTemplate(name));
}

function objectRows(list: Id, model: Model, at: RowNames, symbols: Symbols): Rows<Name> {
  const { rows, index } = at;
  const empty = identifier(hookExports(symbols.stems(model.id)).empty);
  return {
    ...sharedRows("ObjectRows", list, code`${rows}.fields`, at),
    item: [...list, ".", index],
    name: expression(code`${index} + 1`),
    add: { onClick: expression(code`() => ${rows}.append(${empty}())`) },
  };
}

function valueRows(list: Id, { kind }: Collection, at: RowNames): Rows<Name> {
  const { rows, row, index } = at;
  const isList = kind === "list";
  return {
    ...sharedRows("ValueRows", list, code`${rows}.rows`, at),
    item: [...list, ".", isList ? index : code`${row}.key`],
    name: expression(isList ? code`${index} + 1` : code`${row}.key`),
    add: { onClick: expression(isList ? code`() => ${rows}.add()` : code`(event) => addEntry(${rows}, event)`) },
  };
}

/** The variables of one collection. */
interface RowNames {
  readonly rows: Code;
  readonly row: Code;
  readonly index: Code;
}

function sharedRows(
  component: string,
  list: Id,
  items: Code,
  { rows, row, index }: RowNames,
): Pick<Rows<Name>, "index" | "key" | "remove" | "repeat" | "enclose"> {
  return {
    index,
    key: { attributes: {}, isInRow: false },
    remove: { onClick: expression(code`(event) => removeRow(${rows}, ${index}, event)`) },
    repeat: (content) => code`{${items}.map((${row}, ${index}) => (
  ${jsx.element("Fragment", { key: expression(code`${row}.id`) }, [content])}
))}`,
    enclose: (children) =>
      jsx.element(component, { name: printName(list) }, [
        code`{(${rows}) => (
  ${fragment(children)}
)}`,
      ]),
  };
}

function reactDialect(symbols: Symbols): Dialect<Name> {
  return {
    root: [],
    syntax: jsx,
    text: bracelessText,
    member(owner, { name }) {
      if (!owner || !canBeRegistered(name)) return undefined;
      return owner.length === 0 ? [name] : [...owner, `.${name}`];
    },
    indexed: (ids, others) => ({
      ...Object.fromEntries(Object.entries(ids).map(([name, id]) => [name, printName(id)])),
      ...others,
    }),
    control(name, { type, display }) {
      const lock = ["select", "checkbox", "file"].includes(type) ? "disabled" : "readOnly";
      return { attributes: { name: printName(name), [lock]: display.readOnly } };
    },
    option: ({ value }) => ({ value: String(value ?? "") }),
    message: (name) => ({ attributes: { name: printName(name) } }),
    rows(list, collection, { depth }) {
      const at = {
        rows: numbered("rows", depth + 1),
        row: numbered("row", depth + 1),
        index: numbered("i", depth + 1),
      };
      const model = modelOfRows(collection);
      return model ? objectRows(list ?? [], model, at, symbols) : valueRows(list ?? [], collection, at);
    },
  };
}

/** `useFieldArray` takes only a list of objects. */
function modelOfRows({ kind, item }: Collection): Model | undefined {
  return kind === "list" && item.kind === "group" ? item.model : undefined;
}

function collectionsIn(part: Part): Collection[] {
  if (part.kind === "group") return part.members.flatMap((member) => collectionsIn(member.part));
  return "item" in part ? [part, ...collectionsIn(part.item)] : [];
}

/** Takes the inputs away from the fields that cannot be registered, and adds those to `omitted`. */
function withUsableNames(group: Group, omitted: OmittedField[]): Group {
  const reason = "react-hook-form cannot register its name";
  function usable(part: Part): Part {
    if (part.kind === "group") return withUsableNames(part, omitted);
    return "item" in part ? { ...part, item: usable(part.item) } : part;
  }
  const members = group.members.map((member) => {
    if (canBeRegistered(member.field.name) || member.part.kind === "omitted")
      return { ...member, part: usable(member.part) };
    omitted.push({ model: group.model, field: member.field, reason });
    return { ...member, part: { kind: "omitted", reason } as const };
  });
  return { ...group, members };
}

/** A component around the model's hook. Each input follows its own state, so a keystroke renders little else. */
export function reactScaffold(model: Model, context: ScaffoldContext): Scaffold {
  const { symbols } = context;
  const whole = scaffoldPlan(model, context);
  const omitted = [...whole.omitted];
  const plan = { ...whole, root: withUsableNames(whole.root, omitted), omitted };
  const { use, values } = hookExports(symbols.stems(plan.model.id));
  const types = controlsIn(plan.root).map(({ type }) => type);
  const rowModels = collectionsIn(plan.root).map(modelOfRows);
  const hasValueRows = rowModels.includes(undefined);
  const empties = rowModels.flatMap((each) => (each ? hookExports(symbols.stems(each.id)).empty : []));
  const imports = [...new Set([...empties, "submitForm", "useField", use, ...(hasValueRows ? ["useRows"] : [])])];
  const typeImports = [code`type ${identifier(values)} as Values`, ...(hasValueRows ? [code`type RowsState`] : [])];
  const data = {
    fields: printFields(plan.root, reactDialect(symbols)),
    component: identifier(`${plan.pascal}Form`),
    use: identifier(use),
    imports: bracesOf([...imports.sort().map(identifier), ...typeImports]),
    hasControls: types.length > 0,
    hasInput: types.some((type) => type !== "select" && type !== "textarea"),
    hasSelect: types.includes("select"),
    hasTextArea: types.includes("textarea"),
    hasObjectRows: empties.length > 0,
    hasValueRows,
  };
  const request = { client: "fetch", isTyped: true, takesUrl: true } as const;
  const stem = `${plan.pascal}Form`;
  return scaffoldFiles(plan, { target: "react-hook-form", stem, extensions: ["tsx"], request, data }, context);
}
