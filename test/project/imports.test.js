import { readFileSync } from "node:fs";
import { posix, relative } from "node:path";
import { expect, test } from "vitest";
import { pathsIn, root } from "../../scripts/project.js";

const model = ["compiler/model/"];
const memory = ["compiler/memory/"];
const disk = ["compiler/disk/"];
const diagnostics = [...model, "compiler/diagnostics/"];
const reader = [...diagnostics, ...memory, ...disk, "compiler/package-root", /^compiler\/read\/[^/]+$/];
const dotnet = [...reader, "compiler/read/dotnet/"];

/** The table of docs/architecture.md. The first row that a file lies in applies; the linter forbids cycles. */
const layers = [
  ["compiler/model/", model],
  ["compiler/memory/", memory],
  ["compiler/disk/", disk],
  ["compiler/diagnostics/", diagnostics],
  ["compiler/read/typescript/", [...dotnet, "compiler/read/typescript/"]],
  ["compiler/read/dotnet/", dotnet],
  ["compiler/read/assembly/", [...dotnet, "compiler/read/assembly/"]],
  ["compiler/read/csharp/", [...dotnet, "compiler/read/assembly/", "compiler/read/csharp/"]],
  ["compiler/read/", [...reader, "compiler/read/"]],
  ["compiler/emit/", [...diagnostics, ...memory, ...disk, "compiler/package-root", "compiler/emit/"]],
  ["compiler/preview/browser/", ["targets/js/runtime/"]],
  ["compiler/verify/", ["compiler/", "targets/js/runtime/path"]],
  ["compiler/", ["compiler/", "targets/index"]],
  ["targets/js/runtime/", ["targets/js/runtime/"]],
  [/^targets\/[^/]+\/runtime\//, ["targets/js/runtime/forms/index", /^targets\/(?!js\/)[^/]+\/runtime\//]],
  ["targets/", [...model, "compiler/emit/", "targets/"]],
];

const liesIn = (path, place) => (typeof place === "string" ? path.startsWith(place) : place.test(path));

test("each folder imports only the layers below it", () => {
  const files = ["compiler", "targets"].flatMap(pathsIn).filter((file) => file.endsWith(".ts"));
  const breaches = files.flatMap((file) => {
    const path = relative(root, file).replaceAll("\\", "/");
    const [, allowed] = layers.find(([place]) => liesIn(path, place));
    return [...readFileSync(file, "utf8").matchAll(/(?:from |import\()"(\.[^"]+)"/g)]
      .map(([, specifier]) => posix.join(posix.dirname(path), specifier))
      .filter((imported) => !allowed.some((place) => liesIn(imported, place)))
      .map((imported) => `${path} imports ${imported}`);
  });
  expect(files.length).toBeGreaterThan(50);
  expect(breaches).toEqual([]);
});
