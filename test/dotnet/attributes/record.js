import { writeFileSync } from "node:fs";
import { harmlessAttributes, tableFile } from "./table.js";

function entry([namespace, names]) {
  const key = namespace.includes(".") ? `"${namespace}"` : namespace;
  const lines = `${key}: \`${names.join(" ")}\`,`.match(/\S.{0,114}(?= |$)|\S+/g);
  return `  ${lines.join("\n    ")}\n`;
}

writeFileSync(
  tableFile,
  `/**
 * The attributes that are no rules, without their suffix, by namespace: those of .NET, of .NET Framework and of common
 * packages. \`npm run record:attributes\` derives it from their assemblies.
 */
export const harmlessAttributes: Readonly<Record<string, string>> = {
${Object.entries(harmlessAttributes()).map(entry).join("")}};
`,
);
