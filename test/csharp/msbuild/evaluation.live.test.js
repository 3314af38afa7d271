import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { relativePath } from "../../../compiler/pipeline/paths.js";
import { folderWith } from "../../support/generate.js";
import { expected, files } from "./cases.js";

test.each(Object.entries(expected))("MSBuild evaluates %s as the cases say", (path, { properties, items }) => {
  const folder = folderWith(files);
  const command = path.endsWith(".cs") ? ["build", "--disable-build-servers"] : ["msbuild", "-nodeReuse:false"];
  const query = [`-getProperty:${Object.keys(properties)}`, `-getItem:${Object.keys(items)}`];
  const answer = JSON.parse(execFileSync("dotnet", [...command, join(folder, path), ...query], { encoding: "utf8" }));
  expect.soft(answer.Properties).toEqual(properties);
  for (const [type, paths] of Object.entries(items)) {
    expect.soft(answer.Items[type].map(({ FullPath }) => relativePath(folder, FullPath))).toEqual(paths);
  }
});
