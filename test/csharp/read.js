import { join, relative } from "node:path";
import { Diagnostics } from "../../compiler/diagnostics/index.js";
import { Memory } from "../../compiler/memory/index.js";
import { SourceDeclarations } from "../../compiler/read/csharp/declarations.js";
import { SourceFiles } from "../../compiler/read/source-files.js";
import { describeDeclaration } from "./describe.js";

/** The declarations of the inputs, which are relative to a folder: all their types, or only the likely models. */
export function readDeclarations(folder, inputs, { allTypes = true, settings = { dotnet: { nullable: true } } } = {}) {
  const diagnostics = new Diagnostics();
  const declarations = new SourceDeclarations({
    files: inputs.map((input) => join(folder, input)).sort(),
    selects: allTypes ? () => true : undefined,
    settings,
    sources: new SourceFiles(diagnostics),
    memory: new Memory(),
    diagnostics,
    onProgress() {},
  });
  return {
    declarations,
    names: declarations.candidates.map(({ fullName }) => fullName),
    text: declarations.candidates.map(describeDeclaration).join("\n"),
    problems: problemsIn(folder, diagnostics.all),
  };
}

export function problemsIn(folder, diagnostics) {
  return diagnostics.map(({ code, source }) =>
    source ? `${relative(folder, source.file).replaceAll("\\", "/")}:${source.line}: ${code}` : code,
  );
}
