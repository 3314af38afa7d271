import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { transformSync } from "esbuild";
import { ts } from "ts-morph";
import { expect, test } from "vitest";
import { minify } from "../../compiler/emit/formats/minify.js";

test.each([
  "let one = 1\nlet two = one\n++two\nreturn [one, two]",
  "function early() { return\n1 } return early()",
  "let one = 1, two = 2; return [one + +two, one - -two, one++ + two, one-- > two, one < !two, 1 .toFixed(1)]",
  "const half = 4 / /a/.source.length; return [half, /a/ instanceof RegExp, / \\/* /.source, '// a  b']",
  "const name = 'x'; return `  ${name} /* a */ ${`${name}  `} // b\n`",
  "const first = 1; const { first: other, second = first, ...rest } = { first, third: 3 }; return { other, second, rest }",
  "let left, right; ({ left, right = 2 } = { left: 1 }); const [item = left] = []; return [left, right, item]",
  "{ const Math = 1; } return Math.max(1, 2)",
  "if (true) { var hoisted = 1; let inner = 2; } return [hoisted, typeof inner]",
  "const key = 'k'; class Box { key = key\n static size = 1; [key](key) { return key } get value() { return this.key } }; return [new Box().value, new Box().k(2), Box.name]",
  "const outer = 1; outer: for (const each of [1, 2]) { for (;;) continue outer } return outer",
  "const error = 1; try { throw 2 } catch (error) { return error }",
  "const secret = 1; return eval('secret')",
  "const again = 5; return [(function again(count) { return count ? again(count - 1) : 0 })(2), again]",
  "let count = 0; do count++\nwhile (count < 2)\nif (count) count = 5\nelse count = 6\nreturn count",
  "const a = 1, b = 2; return ((long, longer) => [a, b, long, longer])(3, 4)",
  "const größe = 1; return typeof größe",
  "class Box { #size = 1; static has(box) { return #size in box } }; return Box.has(new Box())",
  "const twice = (value) => value * 2; const Kind = class {}; return [twice.name, Kind.name]",
])("minified code gives the same result: %j", (source) => {
  expect(new Function(minify(ts, source))()).toEqual(new Function(source)());
});

test("comments go, and a licence notice stays", () => {
  expect(minify(ts, "/*! MIT */\n// Why.\nconst value = /* one */ 1;\n")).toBe("/*! MIT */\nconst $a=1;");
});

test.each(["knockout/build/output/knockout-latest.debug.js", "validator/validator.js"])(
  "to another minifier, %s is the same program afterwards",
  (path) => {
    const source = readFileSync(createRequire(import.meta.url).resolve(path), "utf8");
    // esbuild chooses its names by how often each letter occurs, so short names are left out.
    function canonical(text) {
      const { code } = transformSync(`(function () {${text}\n})()`, { minify: true, legalComments: "none" });
      return code.replace(/(?<![\w$])[\w$]{1,2}(?![\w$])/g, "_");
    }
    expect(canonical(minify(ts, source))).toBe(canonical(source));
  },
);
