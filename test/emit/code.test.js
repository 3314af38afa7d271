import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  access,
  code,
  docComment,
  identifier,
  lineComment,
  literal,
  propertyKey,
  regexLiteral,
  templateLiteral,
} from "../../compiler/emit/code.js";
import { block, jsonOf } from "../../compiler/emit/layout.js";
import { camelCase, fileScope, pascalCase, Scope } from "../../compiler/emit/names.js";
import { awkwardText, seeded } from "../support/awkward-text.js";

/** Runs a fragment where the output would have it: indented, and saved as UTF-8. */
function evaluate(fragment) {
  const text = Buffer.from(String(code`(() => ${block([code`return (\n${fragment}\n);`])})()`)).toString();
  expect(text).not.toMatch(/<\/script|<!--/i);
  return runInNewContext(text);
}

const forAllText = (check) =>
  fc.assert(
    fc.property(awkwardText, awkwardText, (a, b) => void check(a, b)),
    seeded,
  );

describe("text stays text", () => {
  test("in a literal", () => forAllText((text) => expect(evaluate(literal(text))).toBe(text)));

  test("in a template literal", () =>
    forAllText((a, b) => expect(evaluate(templateLiteral([a, b, literal(1), a]))).toBe(`${a}${b}1${a}`)));

  test("in a comment", () =>
    forAllText((a, b) => expect(evaluate(code`${lineComment(a)}\n${docComment(b)} 1`)).toBe(1)));

  test("in a key", () =>
    forAllText((key) => expect(evaluate(access(code`({ ${propertyKey(key)}: 1 })`, key))).toBe(1)));

  test("in a pattern", () =>
    forAllText((text) => {
      const source = `^${text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}$`;
      for (const flags of ["", "u"]) expect(evaluate(regexLiteral(source, flags)).test(text)).toBe(true);
    }));

  test("a pattern keeps its lookbehinds and group names", () => {
    expect(String(regexLiteral("(?<!--)(?<script>é)", ""))).toBe("/(?<!--)(?<script>é)/");
  });

  test("__proto__ is a key like any other", () => {
    expect(Object.keys(evaluate(jsonOf(JSON.parse('{"__proto__":{"a":1}}'))))).toEqual(["__proto__"]);
  });

  test("what is no name is refused", () => {
    expect(() => identifier("a; alert(1)")).toThrow("is no identifier");
  });
});

describe("names", () => {
  test.each([
    ["first-name", "FirstName", "firstName"],
    ["URLModel", "URLModel", "urlModel"],
    ["ID", "ID", "id"],
    ["žádost", "Žádost", "žádost"],
    ["2fa", "_2fa", "_2fa"],
    ["../..", "_", "_"],
  ])("%s gives %s and %s", (text, pascal, camel) => {
    expect([pascalCase(text), camelCase(text)]).toEqual([pascal, camel]);
  });

  test("a scope avoids reserved words and repeats", () => {
    const scope = new Scope();
    expect(["default", "a", "a"].map((name) => scope.claim(name))).toEqual(["default2", "a", "a2"]);
  });

  test("file names differ by more than case, and name no Windows device", () => {
    const scope = fileScope();
    expect(["Url", "URL", "Con"].map((name) => scope.claim(name))).toEqual(["Url", "URL2", "Con2"]);
  });
});
