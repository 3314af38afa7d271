import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../../scripts/project.js";

/** The code blocks in one language on a page of the manual. */
export function examplesOn(page, language) {
  const text = readFileSync(join(root, "docs", `${page}.md`), "utf8");
  return Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\\r?\\n(.*?)^\`\`\``, "gms")), ([, code]) => code);
}

export function modelOn(page) {
  return `#nullable enable\nusing System.ComponentModel.DataAnnotations;\n${examplesOn(page, "csharp").join("\n")}`;
}
