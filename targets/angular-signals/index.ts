import { perModel } from "../../compiler/emit/per-model.js";
import type { EmitContext, OutputFile, Target } from "../../compiler/emit/target.js";
import { sharedFormExports } from "../js/form-exports.js";
import { indexModule, runtimeExports } from "../js/index-module.js";
import { signalFormModule } from "./form-module.js";
import { signalFormExports, signalFormPath } from "./paths.js";
import { signalScaffold } from "./scaffold.js";

/** Schemas for signal forms, as TypeScript that is compiled with the application. */
export const angularSignals: Target = {
  emit: emitForms,
  language: "typescript",
  scaffold: signalScaffold,
};

function emitForms(context: EmitContext): OutputFile[] {
  const { program, symbols } = context;
  reportUnusableNames(context);
  return [
    ...perModel(context, "angular-signals", (model) => signalFormModule(model, context)),
    indexModule(context, "angular-signals/index.ts", [
      ...program.models.map(({ id }) => {
        const { inputs, formSchema, empty } = signalFormExports(symbols.stems(id));
        return { file: signalFormPath(symbols.stems(id)), owner: id, types: [inputs], values: [empty, formSchema] };
      }),
      ...runtimeExports(context, "angular-signals", {
        values: ["applyServerErrors", "messagesOf", "setPresent", "submitForm", "toPayload", "withOptions"],
      }),
      ...sharedFormExports(context),
    ]),
  ];
}

/** Angular calls `hasOwnProperty` on the value of a form, which has the field's input under that name. */
function reportUnusableNames({ program, diagnostics }: EmitContext): void {
  for (const model of program.models) {
    const field = model.fields.find(({ name }) => name === "hasOwnProperty");
    if (field) diagnostics.report("signals-field-name", field.source, { model: model.name });
  }
}
