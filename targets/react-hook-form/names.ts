import type { EmitContext } from "../../compiler/emit/target.js";

/** Why react-hook-form has no path for a field of this name. */
export function whyUnusable(name: string): string | undefined {
  if (["__proto__", "constructor", "prototype"].includes(name)) return "it rejects that name";
  if (/[.[\]'"]/.test(name)) return "it takes dots, brackets and quotes for the marks of a path";
  return undefined;
}

export function reportUnusableNames({ program, diagnostics }: EmitContext): void {
  for (const model of program.models) {
    for (const { name, source } of model.fields) {
      const reason = whyUnusable(name);
      if (reason) diagnostics.report("hook-form-field-name", source, { model: model.name, name, reason });
    }
  }
}
