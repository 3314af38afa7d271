import { Diagnostics } from "../../dist/compiler/diagnostics/index.js";
import { declarationsOf } from "../../dist/compiler/read/csharp/declarations.js";
import { SourceFiles } from "../../dist/compiler/read/source-files.js";

/** The declarations in some files, with the diagnostics that reading them collects. */
export async function read(files, selects) {
  const diagnostics = new Diagnostics();
  const sources = new SourceFiles(diagnostics);
  const declarations = await declarationsOf({ files, selects, settings: {}, sources, diagnostics, onProgress() {} });
  return { declarations, diagnostics };
}
