import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { generateInto, row } from "./measure.js";
import { fieldsOf, writeWorkload } from "./workload.js";

const valibotFields = {
  length: ({ min, max }) => `v.pipe(v.string(), v.minLength(${min}), v.maxLength(${max}))`,
  range: ({ min, max }) => `v.pipe(v.number(), v.integer(), v.minValue(${min}), v.maxValue(${max}))`,
  pattern: ({ pattern }) => `v.pipe(v.string(), v.regex(/${pattern}/))`,
};

function bundledBytes(contents, resolveDir) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}

export async function size() {
  const out = await generateInto(writeWorkload("csharp", 50));
  const entries = fieldsOf(7).map((field) => `${field.name}: ${valibotFields[field.kind](field)}`);
  const valibot = `import * as v from "valibot";
    const schema = v.object({ ${entries.join(", ")} });
    export const validate = (value) => v.safeParse(schema, value);`;
  const ours = bundledBytes('export { validateModel7 } from "./index.js";', join(out, "js"));
  return [
    row(
      "One validator of fifty, minified and gzipped, to Valibot",
      ours,
      bundledBytes(valibot, import.meta.dirname),
      "B",
      1.5,
    ),
  ];
}
