import Ajv from "ajv";
import { z } from "zod";
import { generateInto, load, medianOfProcesses, nanosecondsOf, row } from "./measure.js";
import { fieldsOf, jsonSchema, writeWorkload } from "./workload.js";

const zodFields = {
  length: ({ min, max }) => z.string().min(min).max(max),
  range: ({ min, max }) => z.number().int().min(min).max(max),
  pattern: ({ pattern }) => z.string().regex(new RegExp(pattern)),
};

/** As a server would get them. An invalid body has four wrong fields. */
function bodiesOf(fields, isValid) {
  const body = (shift) =>
    fields.map((field, at) => [field.name, isValid || (at + shift) % 12 > 3 ? field.valid : field.invalid]);
  return Array.from({ length: 16 }, (_, shift) => JSON.parse(JSON.stringify(Object.fromEntries(body(shift)))));
}

/** What the engine inlines differs from process to process, by a fifth of the time at worst. */
export function validate() {
  return medianOfProcesses(7, import.meta.url, "inOneProcess");
}

export async function inOneProcess() {
  const fields = fieldsOf(0);
  const ours = async (notation) =>
    (await load(await generateInto(writeWorkload(notation, 1)), "js/index.js")).validateModel0;
  const [csharp, typescript] = [await ours("csharp"), await ours("typescript")];
  const ajv = new Ajv({ allErrors: true }).compile(jsonSchema(0));
  const zod = z.object(Object.fromEntries(fields.map((field) => [field.name, zodFields[field.kind](field)])));
  const judges = {
    csharp: (body) => csharp(body).errors.length,
    typescript: (body) => typescript(body).errors.length,
    ajv: (body) => (ajv(body) ? 0 : ajv.errors.length),
    zod: (body) => zod.safeParse(body).error?.issues.length ?? 0,
  };

  const [valid, invalid] = [true, false].map((isValid) => {
    const bodies = bodiesOf(fields, isValid);
    const checked = ([name, judge]) => [
      name,
      (call) => {
        if (judge(bodies[call & 15]) !== (isValid ? 0 : 4)) throw new Error(`${name} gives a wrong verdict.`);
      },
    ];
    return nanosecondsOf(isValid ? 10_000 : 1000, Object.fromEntries(Object.entries(judges).map(checked)));
  });
  return ["csharp", "typescript"].flatMap((notation) => [
    row(`A valid body, ${notation}, to Ajv`, valid[notation], valid.ajv, "ns", 1),
    row(`A valid body, ${notation}, to Zod`, valid[notation], valid.zod, "ns", 0.2),
    row(`An invalid body, ${notation}, to Zod`, invalid[notation], invalid.zod, "ns", 0.2),
  ]);
}
