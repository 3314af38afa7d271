import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { library } from "../../compiler/read/csharp/translate/library/index.js";

const page = new URL("../../docs/custom-rules.md", import.meta.url);

/** The table's owners that are no type's name. */
const headings = {
  ...{ object: "Any value", Nullable: "`Nullable`", sequence: "LINQ", List: "Arrays, lists and sets" },
  ...{ bytes: "`byte[]`", results: "Sequences of results" },
};

function membersTable() {
  const owners = new Map();
  for (const { owner, name } of library) {
    const isAttribute = owner.endsWith("Attribute");
    const heading = isAttribute ? "`IsValid` of a new" : (headings[owner] ?? `\`${owner}\``);
    owners.set(heading, new Set(owners.get(heading)).add(`\`${isAttribute ? owner : name}\``));
  }
  const rows = Array.from(owners, ([heading, names]) => `| ${heading} | ${[...names].sort().join(", ")} |\n`);
  return `| Of | Members |\n| --- | --- |\n${rows.join("")}`;
}

test("the page lists the members of the library table", async () => {
  const derived = readFileSync(page, "utf8").replace(/^\| Of +\| Members.*\n(?:\|.*\n)*/m, membersTable);
  expect(derived).toContain("`IsNullOrWhiteSpace`");
  await expect(derived).toMatchFileSnapshot("../../docs/custom-rules.md");
});
