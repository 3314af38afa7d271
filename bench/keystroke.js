import "@angular/compiler";
import { join } from "node:path";
import { FormArray, FormControl, FormGroup, Validators } from "@angular/forms";
import { buildSync } from "esbuild";
import { generateInto, load, nanosecondsOf, row } from "./measure.js";
import { csharpModel, fieldsOf, writeFolder } from "./workload.js";

const builtIn = {
  length: ({ min, max }) => [Validators.required, Validators.minLength(min), Validators.maxLength(max)],
  range: ({ min, max }) => [Validators.required, Validators.min(min), Validators.max(max)],
  pattern: ({ pattern }) => [Validators.required, Validators.pattern(pattern)],
};

const valuesOf = (fields) => Object.fromEntries(fields.map(({ name, valid }) => [name, valid]));
const groupOf = (fields) =>
  new FormGroup(
    Object.fromEntries(fields.map((field) => [field.name, new FormControl(field.valid, builtIn[field.kind](field))])),
  );

/** Every other keystroke makes the field invalid. */
function typingInto(control, { valid, invalid }) {
  return (call) => {
    control.setValue(call & 1 ? invalid : valid);
    if (control.root.valid === Boolean(call & 1)) throw new Error("The form gives a wrong verdict.");
  };
}

export async function keystroke() {
  const flat = Array.from({ length: 1000 }, (_, at) => ({ ...fieldsOf(at)[at % 12], name: `field${at}` }));
  const line = fieldsOf(1).slice(0, 10);
  const lines = Array.from({ length: 100 }, () => line);
  const out = await generateInto(
    writeFolder("forms", [
      ["Flat.cs", csharpModel(0, flat)],
      ["Line.cs", csharpModel(1, line)],
      [
        "Rows.cs",
        "namespace Bench; public class Rows { [System.ComponentModel.DataAnnotations.Required] public List<Model1>? Lines { get; set; } }",
      ],
    ]),
    ["angular"],
  );
  const outfile = join(out, "angular.mjs");
  buildSync({
    entryPoints: [join(out, "angular/index.ts")],
    outfile,
    bundle: true,
    format: "esm",
    target: "es2022",
    packages: "external",
  });
  const { createModel0Form, createRowsForm } = await load(outfile);

  const inRow = ["lines", 50, line[0].name];
  const flatTimes = nanosecondsOf(40, {
    ours: typingInto(createModel0Form(valuesOf(flat)).get("field504"), flat[504]),
    builtIn: typingInto(groupOf(flat).get("field504"), flat[504]),
  });
  // The warm-up is counted in rounds, and either contender takes some thousands of these short calls to settle.
  const rowTimes = nanosecondsOf(1000, {
    ours: typingInto(createRowsForm({ lines: lines.map(valuesOf) }).get(inRow), line[0]),
    builtIn: typingInto(new FormGroup({ lines: new FormArray(lines.map(groupOf)) }).get(inRow), line[0]),
  });
  return [
    row("A keystroke among 1,000 controls, to Angular's validators", flatTimes.ours, flatTimes.builtIn, "ns", 1.5),
    row("The same, as 100 rows of ten", rowTimes.ours, rowTimes.builtIn, "ns", 1.5),
  ];
}
