// Turns what the running .NET says of Unicode into the source of our two tables.

const notice = "// Measured on .NET 10 by `npm run record:patterns`. Do not edit.\n";

/** The lengths of the stretches of units that lie outside and inside a class, by turns, in base 36. */
function runsOf(units) {
  const members = new Set(units);
  const edges = [0];
  for (let unit = 0; unit <= 0x10000; unit++) {
    if (members.has(unit) !== members.has(unit - 1)) edges.push(unit);
  }
  return edges
    .slice(1)
    .map((edge, index) => (edge - edges[index]).toString(36))
    .join(" ");
}

function table(name, comment, classes) {
  const rows = Object.entries(classes).map(([key, units]) => `  ["${key}", "${runsOf(units)}"],\n`);
  return `/** ${comment} */\nexport const ${name}: ReadonlyMap<string, string> = new Map([\n${rows.join("")}]);\n`;
}

function compilerTables({ shorthands, categories, blocks, cases }) {
  const groups = cases.map((units) => String.fromCharCode(...units)).join(" ");
  return [
    notice,
    table("shorthandRuns", "By the letter after the backslash. `decodeRuns` reads the values.", shorthands),
    table("categoryRuns", "Unicode's general categories.", categories),
    table("blockRuns", "Unicode's blocks, under the names that .NET knows.", blocks),
    `/** Groups of letters that are equal where case is ignored, in the invariant culture. */\nexport const caseGroups: string = "${groups}";\n`,
  ].join("\n");
}

function runtimeTable(name, letter, units) {
  return `${notice}import { type Rewrite, unicodeClass } from "./unicode.js";

/** .NET's \`\\${letter}\`. */
export const ${name}: Rewrite = /* @__PURE__ */ unicodeClass("${letter}", "${runsOf(units)}");
`;
}

/** The text of each file, by its path in the project. */
export function tableFiles(measured) {
  const { d, s, w } = measured.shorthands;
  return {
    "compiler/read/dotnet/patterns/unicode.table.ts": compilerTables(measured),
    "targets/js/runtime/patterns/digits.table.ts": runtimeTable("unicodeDigits", "d", d),
    "targets/js/runtime/patterns/spaces.table.ts": runtimeTable("unicodeSpaces", "s", s),
    "targets/js/runtime/patterns/words.table.ts": runtimeTable("unicodeWords", "w", w),
  };
}
