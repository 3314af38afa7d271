/** Bodies as forms and query strings. Null is a blank input, what is missing has no input, and a line break is CR LF. */
import type { DescribedModel, DescribedType } from "./bodies/description.js";
import { isObject } from "./bodies/edits.js";

export type Input = [name: string, text: string];

/** For ASP.NET. Gives undefined for a body that no form could send, such as one with a list in place of a number. */
export function dottedInputs(model: DescribedModel, body: unknown, decimalSeparator: string): Input[] | undefined {
  const inputs: Input[] = [];

  function add(name: string, type: DescribedType, value: unknown): boolean {
    if (type.kind === "object") {
      if (value === null) return true;
      return isObject(value) && Object.entries(value).every(([key, member]) => addField(name, type.name, key, member));
    }
    if (type.kind === "list" || type.kind === "dictionary") {
      if (value === null) return true;
      const fits = type.kind === "list" ? Array.isArray(value) : isObject(value);
      return (
        fits && Object.entries(value as object).every(([key, item]) => addItem(`${name}[${key}]`, type.item, item))
      );
    }
    inputs.push([name, typeof value === "number" ? String(value).replace(".", decimalSeparator) : textOf(value)]);
    return value === null || typeof value !== "object";
  }

  function addField(owner: string, typeName: string, key: string, value: unknown): boolean {
    const field = model.objects[typeName]?.find(({ name }) => name.toLowerCase() === key.toLowerCase());
    const name = field?.postedName ?? key;
    return add(owner ? `${owner}.${name}` : name, field?.type ?? { kind: "any" }, value);
  }

  /** An item that has no input would cut its list short. */
  function addItem(name: string, type: DescribedType, value: unknown): boolean {
    const before = inputs.length;
    return add(name, type, value) && inputs.length > before;
  }

  return body !== null && add("", model.type, body) ? inputs : undefined;
}

/** For NestJS. Unless `indexesLists` is set, the items of a list repeat one name. */
export function bracketedInputs(body: object, indexesLists: boolean): Input[] {
  function inputsOf(name: string, value: unknown): Input[] {
    if (value === undefined) return [];
    if (typeof value !== "object" || value === null) return [[name, textOf(value)]];
    const repeatsName = Array.isArray(value) && !indexesLists;
    return Object.entries(value).flatMap(([key, member]) => inputsOf(repeatsName ? name : `${name}[${key}]`, member));
  }
  return Object.entries(body).flatMap(([name, value]) => inputsOf(name, value));
}

function textOf(value: unknown): string {
  return String(value ?? "").replace(/\r\n?|\n/g, "\r\n");
}
