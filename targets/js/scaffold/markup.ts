/** Draws an outline. Structure, ids and ARIA are written once here; a dialect adds only its bindings. */
import { type Code, code, join } from "../../../compiler/emit/code.js";
import { type Attributes, element, htmlComment, startTag } from "../../../compiler/emit/markup.js";
import { camelCase, Scope } from "../../../compiler/emit/names.js";
import type { Dialect, Id, Syntax } from "./dialect.js";
import type { Collection, Control, Group, Part } from "./outline.js";

interface Site<Place> {
  readonly place: Place;
  readonly id: Id;
  readonly label: Code;
  readonly hint?: string | undefined;
}

export function printFields<Place>(root: Group, dialect: Dialect<Place>): Code {
  return join(new Markup(dialect).members(root, dialect.root, [camelCase(root.model.name)]), "\n");
}

class Markup<Place> {
  readonly #dialect: Dialect<Place>;
  readonly #syntax: Syntax;
  #collections = 0;

  constructor(dialect: Dialect<Place>) {
    this.#dialect = dialect;
    this.#syntax = dialect.syntax ?? { element, startTag, comment: htmlComment };
  }

  members({ model, members }: Group, owner: Place, id: Id): Code[] {
    const names = new Scope();
    return members.map(({ field, label, part }) =>
      this.#part(part, {
        place: this.#dialect.member(owner, field, model),
        id: [...id, `-${names.claim(camelCase(field.name))}`],
        label: this.#dialect.text(label),
        hint: field.display.description,
      }),
    );
  }

  #part(part: Part, site: Site<Place>): Code {
    switch (part.kind) {
      case "control":
        return this.#field(part, site);
      case "group":
        return this.#fieldset(part, site, this.members(part, site.place, site.id));
      case "list":
      case "dictionary":
        return this.#fieldset(part, site, this.#rows(part, site));
      case "omitted":
        return join(
          [this.#syntax.comment(`This field has no input: ${part.reason}.`), this.#message(part, site)],
          "\n",
        );
    }
  }

  #field(control: Control, site: Site<Place>): Code {
    const message = this.#message(control, site);
    const drawn = this.#dialect.field?.(control, {
      place: site.place,
      label: site.label,
      hint: site.hint ? this.#dialect.text(site.hint) : undefined,
      notes: [...this.#hint(site), message],
      describers: describersOf(site),
    });
    if (drawn) return drawn;
    const input = this.#control(control, site);
    if (control.type === "hidden") return join([input, message], "\n");
    const label = this.#label(site.id, site.label);
    return control.type === "checkbox"
      ? this.#syntax.element("div", { class: "field checkbox" }, [input, label, ...this.#hint(site), message])
      : this.#syntax.element("div", { class: "field" }, [label, ...this.#hint(site), input, message]);
  }

  #control(control: Control, site: Site<Place>): Code {
    const { type, options, isMultiple, takesFractions, display } = control;
    const { attributes, content } = this.#dialect.control(site.place, control);
    const isInput = type !== "select" && type !== "textarea";
    const all = this.#withIds(type === "hidden" ? {} : { id: site.id, "aria-describedby": describersOf(site) }, {
      type: isInput && type,
      step: takesFractions && type === "number" && "any",
      multiple: isMultiple,
      placeholder: display.placeholder && this.#dialect.text(display.placeholder),
      ...attributes,
    });
    if (isInput) return this.#syntax.startTag("input", all);
    if (type === "textarea") return this.#syntax.element(type, all, content);
    const choices = options.map((choice) =>
      this.#syntax.element(
        "option",
        this.#dialect.option(choice, control, site.place),
        this.#dialect.text(choice.label),
      ),
    );
    return this.#syntax.element(type, all, choices);
  }

  #fieldset(part: Part, site: Site<Place>, children: readonly Code[]): Code {
    const attributes = this.#withIds({ "aria-describedby": describersOf(site) }, { class: part.kind });
    const legend = this.#syntax.element("legend", {}, site.label);
    return this.#syntax.element("fieldset", attributes, [
      legend,
      ...this.#hint(site),
      ...children,
      this.#message(part, site),
    ]);
  }

  #rows(collection: Collection, { place, id }: Site<Place>): Code[] {
    const depth = id.filter((part) => typeof part !== "string").length;
    const rows = this.#dialect.rows(place, collection, { depth, serial: ++this.#collections });
    const isKeyed = collection.kind === "dictionary";
    const [noun, title] = isKeyed ? [code`entry`, code`Entry`] : [code`item`, code`Item`];
    const row = { place: rows.item, id: [...id, "-", rows.index], label: code`${title} ${rows.name}` };
    const key = (isInRow: boolean, owner: Id): Code[] =>
      isKeyed && rows.key.isInRow === isInRow ? [this.#keyField([...owner, "--key"], rows.key.attributes)] : [];
    const button = (kind: string, attributes: Attributes, text: Code): Code =>
      this.#syntax.element("button", { type: "button", class: kind, ...attributes }, text);

    const removal = code`Remove ${this.#syntax.element("span", { class: "unseen" }, code`${noun} ${rows.name}`)}`;
    const content = [...key(true, row.id), this.#part(collection.item, row), button("remove", rows.remove, removal)];
    const children = [
      rows.repeat(this.#syntax.element("div", { class: "row" }, content)),
      ...key(false, id),
      button("add", rows.add, code`Add ${noun}`),
    ];
    return rows.enclose ? [rows.enclose(children)] : children;
  }

  #keyField(id: Id, attributes: Attributes): Code {
    const input = this.#syntax.startTag("input", this.#withIds({ id }, { type: "text", ...attributes }));
    return this.#syntax.element("div", { class: "field key" }, [this.#label(id, code`Key`), input]);
  }

  #label(id: Id, text: Code): Code {
    return this.#syntax.element("label", this.#withIds({ for: id }, {}), text);
  }

  #hint({ id, hint }: Site<Place>): Code[] {
    if (!hint) return [];
    return [
      this.#syntax.element("p", this.#withIds({ id: [...id, "--hint"] }, { class: "hint" }), this.#dialect.text(hint)),
    ];
  }

  #message(part: Part, { id, place }: Site<Place>): Code {
    const { attributes, content } = this.#dialect.message(place, part);
    const others = { class: "message", "aria-live": "polite", ...attributes };
    return this.#syntax.element("p", this.#withIds({ id: [...id, "--message"] }, others), content);
  }

  #withIds(ids: Readonly<Record<string, Id>>, others: Attributes): Attributes {
    const entries = Object.entries(ids);
    if (entries.some(([, id]) => id.some((part) => typeof part !== "string")))
      return this.#dialect.indexed(ids, others);
    return { ...Object.fromEntries(entries.map(([name, id]) => [name, id.join("")])), ...others };
  }
}

/** No field's id holds two dashes in a row. */
function describersOf({ id, hint }: Site<unknown>): Id {
  return [...(hint ? [...id, "--hint "] : []), ...id, "--message"];
}
