import type { EmitContext } from "../../compiler/emit/target.js";
import { type Exports, runtimeExports } from "./index-module.js";
import { languageExports } from "./languages.js";

/** What the index of every target with forms passes on, so that an application imports from one place. */
export function sharedFormExports(context: EmitContext): Exports[] {
  const forms = runtimeExports(context, "js", {
    values: [
      "addAsyncRule",
      "addRule",
      "configureForms",
      "fieldsOf",
      "recheckOpenForms",
      "replaceMessage",
      "toFormData",
    ],
    types: ["FieldInfo", "FormOptions", "Initial", "RemoteRequest", "SubmitResult"],
  });
  return [...forms, ...languageExports(context)];
}
