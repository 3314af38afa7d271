import { expect, test } from "vitest";
import { generateAndLoad } from "../support/generate.js";
import { projectWith } from "./reading.js";

const dto = `
  export class Part { @v.IsInt() size: number }
  export class Line { @v.ArrayMaxSize(0) @v.ValidateNested() @t.Type(() => Part) parts: Part[] }
  export class Order { @v.IsOptional() @v.ArrayMaxSize(0) @v.ValidateNested() @t.Type(() => Line) lines?: Line[] }`;

const npmLock = (version) => ({
  "package-lock.json": JSON.stringify({ packages: { "node_modules/@nestjs/common": { version } } }, null, 2),
});
const pnpmLock = { "pnpm-lock.yaml": "packages:\n  '@nestjs/common@11.1.6':\n    resolution: {}\n" };
const yarnLock = { "yarn.lock": '"@nestjs/common@^11.0.1":\n  version "11.1.6"\n' };
const berryLock = { "yarn.lock": '"@nestjs/common@npm:^11.0.1":\r\n  version: 11.1.6\r\n' };

// The expectations are the answers of each release's own ValidationPipe.
test.each([
  ["^10.0.0", {}, { takesList: true, showsParent: false }],
  ["^11.0.1", {}, { takesList: false, showsParent: false }],
  ["~11.1.0", {}, { takesList: true, showsParent: false }],
  ["^11.0.1", npmLock("11.2.7"), { takesList: true, showsParent: false }],
  ["^11.0.1", npmLock("11.2.8"), { takesList: false, showsParent: false }],
  ["catalog:", pnpmLock, { takesList: true, showsParent: false }],
  ["^11.0.1", yarnLock, { takesList: true, showsParent: false }],
  ["^11.0.1", berryLock, { takesList: true, showsParent: false }],
  ["12.1.2", {}, { takesList: true, showsParent: false }],
  ["12.1.3", {}, { takesList: true, showsParent: true }],
  ["^12.0.0", npmLock("11.2.7"), { takesList: false, showsParent: true }],
  ["^10.0.0 || ^12.0.0", {}, { takesList: false, showsParent: true }],
  ["latest", {}, { takesList: false, showsParent: true }],
])("NestJS %s with %j", async (range, lock, { takesList, showsParent }) => {
  const manifest = JSON.stringify({ dependencies: { "@nestjs/common": range } });
  const cwd = projectWith({ "package.json": manifest, ...lock, "src/dto.ts": dto });
  const { js } = await generateAndLoad({ cwd, inputs: ["src"] });
  const paths = (body) => js.validateOrder(body).errors.map(({ path }) => path);

  expect(js.validateOrder([]).valid).toBe(takesList);
  expect(paths({ lines: [{ parts: [] }] })).toEqual(["lines"]);
  const inner = ["lines[0].parts", "lines[0].parts[0].size"];
  expect(paths({ lines: [{ parts: [{}] }] })).toEqual(showsParent ? ["lines", ...inner] : inner);
});
