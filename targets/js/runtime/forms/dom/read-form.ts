import type { PathSegment } from "../../path.js";
import type { ModelSchema, Posting, Shape } from "../../schema.js";
import { Assigner, type Inputs } from "../tree/assign.js";
import { loadGroup } from "../tree/build.js";
import { GroupNode } from "../tree/group.js";
import type { FormNode } from "../tree/node.js";
import { fillForm } from "./fill-form.js";
import { InputNames } from "./names.js";
import { NativePost } from "./native-post.js";
import { type InputElement, inputsOf, readInputs } from "./read-input.js";

/** The elements of a form that belong to one node. */
export interface Place {
  readonly node: FormNode;
  readonly inputs: readonly InputElement[];
  /** The markup's own element for its message. */
  readonly label: HTMLElement | undefined;
}

/** What the form has at one path. */
class Found {
  readonly parts = new Map<string, Found>();
  readonly inputs: InputElement[] = [];
  label: HTMLElement | undefined;
  /** In a dictionary that is written as pairs. */
  key: string | undefined;
  shape: Shape | undefined;
  /** The first input at or below it, by which a row is known after it is renumbered. */
  id: InputElement | undefined;

  at(path: readonly string[], input?: InputElement): Found {
    this.id ??= input;
    const [first, ...rest] = path;
    if (first === undefined) return this;
    const part = this.parts.get(first) ?? new Found();
    this.parts.set(first, part);
    return part.at(rest, input);
  }

  /** A collection with a message element and no rows is an empty one; any other field needs an input to be judged. */
  get asked(): [string, Found][] {
    const isAsked = ([, part]: [string, Found]): boolean =>
      part.id !== undefined || (part.shape !== undefined && "item" in part.shape);
    return [...this.parts].filter(isAsked).map(([key, part]) => [part.key ?? key, part]);
  }

  partInputs(post: NativePost | undefined): Map<PathSegment, Inputs> {
    const inputsOf = (part: Found): Inputs =>
      part.shape && part.inputs.length > 0 && part.parts.size === 0
        ? { input: readInputs(part.inputs, part.shape, post), id: part.id }
        : { parts: part.partInputs(post), id: part.id };
    return new Map(this.asked.map(([key, part]) => [key, inputsOf(part)]));
  }
}

/** Reads a form element into a tree, afresh each time, since scripts add rows and set values unannounced. */
export class FormReader {
  readonly root: GroupNode;
  /** Set while the browser itself is to post the form. */
  posting: Posting | undefined;
  readonly #form: HTMLFormElement;
  readonly #names: InputNames;
  readonly #assigner = new Assigner();
  #places: Place[] = [];

  constructor(form: HTMLFormElement, schema: ModelSchema, prefix: string | undefined) {
    this.root = new GroupNode(schema);
    this.#form = form;
    this.#names = new InputNames(schema, prefix);
  }

  /** Gives the place of each node that has elements, parents first. */
  read(): Place[] {
    const found = this.#find();
    this.#assigner.assign(this.root, found.partInputs(this.#nativePost()));
    // Remote rules look at the inputs while the form settles.
    this.#places = placesIn(found, this.root);
    this.root.settle();
    return this.#places;
  }

  inputOf(node: FormNode): InputElement | undefined {
    return this.#places.find((place) => place.node === node)?.inputs[0];
  }

  /** Writes a record into the inputs, and reads it back. Its fields that have no input are kept for the payload. */
  load(record: unknown): Place[] {
    loadGroup(this.root, record);
    this.root.settle();
    this.#names.findPrefix(inputsOf(this.#form).map(({ name }) => name));
    // A form whose inputs all lie in rows has no name yet from which to tell a prefix, and so is taken to have none.
    this.#names.findPrefix(this.root.schema.fields.map(({ name }) => name));
    fillForm(this.#form, this.#names, this.root);
    const post = this.#nativePost();
    if (post) this.#respellNumbers(post);
    const places = this.read();
    // The browser posts what the inputs show, and not what the record had.
    if (!post) for (const { node } of places) if (node.kind === "value") node.showAs(node.input);
    this.root.settle();
    return places;
  }

  #nativePost(): NativePost | undefined {
    return this.posting && new NativePost(this.posting, inputsOf(this.#form));
  }

  #respellNumbers(post: NativePost): void {
    for (const input of inputsOf(this.#form)) {
      const place = this.#names.placeOf(input.name);
      if (place && !place.isKey) post.respell(input, place.shape);
    }
  }

  #find(): Found {
    const root = new Found();
    const inputs = inputsOf(this.#form);
    this.#names.findPrefix(inputs.map(({ name }) => name));
    for (const input of inputs) {
      const place = this.#names.placeOf(input.name);
      if (!place?.path.length) continue;
      const found = root.at(place.path, input);
      if (place.isKey) found.key = input.value;
      else Object.assign(found, { shape: place.shape }).inputs.push(input);
    }
    for (const label of this.#form.querySelectorAll<HTMLElement>("[data-valmsg-for]")) {
      const name = label.getAttribute("data-valmsg-for") ?? "";
      const place = name === "" ? undefined : this.#names.placeOf(name);
      if (name === "") root.label = label;
      else if (place && !place.isKey) Object.assign(root.at(place.path), { label, shape: place.shape });
    }
    return root;
  }
}

function placesIn(found: Found, node: FormNode): Place[] {
  const below = found.asked.flatMap(([key, part], index) => {
    const child = node.children.get(node.shape.kind === "list" ? index : key);
    return child ? placesIn(part, child) : [];
  });
  return [{ node, inputs: found.inputs, label: found.label }, ...below];
}
