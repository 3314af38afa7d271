import { Diagnostics } from "../../dist/compiler/diagnostics/index.js";
import { declarationsOf } from "../../dist/compiler/read/assembly/declarations.js";
import { SourceFiles } from "../../dist/compiler/read/source-files.js";

export function declarationsIn(...files) {
  const diagnostics = new Diagnostics();
  return declarationsOf({ files, settings: {}, sources: new SourceFiles(diagnostics), diagnostics, onProgress() {} });
}

/** A program without what only source can tell: places, and documentation comments. Its lists have a fixed order. */
export function comparable({ models, enums }) {
  const sorted = (list) => list.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const text = JSON.stringify({ models: sorted(models), enums: sorted(enums) }, (key, value) =>
    key === "source" || key === "description" ? undefined : value,
  );
  return JSON.parse(text);
}
