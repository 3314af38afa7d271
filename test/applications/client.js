import { inspect } from "../../dist/compiler/index.js";
import { freshFolder, loadClient } from "../parity/client.js";

/** Runs rulecast on an application, with no settings. Adds `endpoints`, as `inspect` gives them. */
export async function readApplication({ name, folder, entry }, out = freshFolder(name)) {
  const client = await loadClient({ cwd: folder, inputs: [entry], targets: ["js"], out });
  return { ...client, endpoints: inspect(client, folder).endpoints };
}
