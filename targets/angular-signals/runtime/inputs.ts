import { type ModelSchema, type Shape, startingData } from "../../js/runtime/forms/index.js";

declare const payload: unique symbol;

/** What the inputs of a form hold. Its member is never there: it only tells `toPayload` the type to give. */
export interface InputsFor<T> {
  readonly [payload]?: T;
}

export function startingInputs<Inputs>(schema: ModelSchema, initial: unknown): Inputs {
  return startingData(schema, initial, ({ shown, shape }) => asBindable(shown, shape)) as Inputs;
}

/** `[formField]` goes by what a field holds: into one that holds null, a text input would write numbers. */
function asBindable(input: unknown, shape: Shape): unknown {
  switch (shape.kind) {
    case "text":
      return input ?? "";
    case "choice":
      return String(input ?? "");
    case "boolean":
      return input ?? false;
    case "list":
      return Array.isArray(input) ? input.map((item) => asBindable(item, shape.item)) : (input ?? []);
    case "model":
      // One that leads back to its own model, and was not given. There is no field for undefined.
      return undefined;
    default:
      return input;
  }
}
