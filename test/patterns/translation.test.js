import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { RegexOptions, translatePattern } from "../../dist/compiler/read/dotnet/patterns/index.js";
import { randomCases } from "./cases.js";
import { evaluate } from "./compare.js";

const raw = String.raw;

describe("the output reads like the pattern", () => {
  test.each([
    ["^[A-Z]{3}-[0-9]+$", "whole", "/^[A-Z]{3}-[0-9]+$/"],
    ["[a-z-]+(,[a-z]+)*", "whole", "/^[a-z-]+(?:,[a-z]+)*$/"],
    ["^[^<>]*$", "whole", "/^[^<>]*$/"],
    ["catalog|cat", "whole", "/^(?:catalog|cat)$/"],
    ["cat|catalog", "whole", raw`/^(?=(cat|catalog))\1$/`],
    ["(?i)^https://.*", "whole", raw`/^https:\/\/[^\n]*$/i`],
    ["[A-Z]", "anywhere", "/[A-Z]/"],
    ["^[a-z]+$", "anywhere", raw`/^[a-z]+\n?$/`],
  ])("%s, %s", (pattern, match, expected) => {
    const { regex } = translatePattern(pattern, match);
    expect([regex.kind, String(evaluate(regex))]).toEqual(["pattern", expected]);
  });

  test("a Unicode class is named, not spelled out", () => {
    const { regex } = translatePattern(raw`^\d{5}(-\d{4})?$`, "whole");
    expect(regex.value.arguments).toEqual([
      { kind: "pattern", source: raw`^\d{5}(?:-\d{4})?$`, flags: "" },
      { kind: "builtin", name: "unicodeDigits" },
    ]);
  });
});

describe("exponential time", () => {
  test.each([
    "^(a+)+$",
    "(a*)*b",
    "^(a|a)*$",
    "^(a|b|ab)*$",
    "^(a{1,2}){1,100}$",
    raw`^(\w+\s?)*$`,
    raw`^(\w|\d)+$`,
    raw`^(?=(\d+)*x)`,
    raw`^([a-z0-9]+[._-]?)+@example\.org$`,
    "^(.*,)*x$",
  ])("is foreseen in %s", (pattern) => {
    expect(translatePattern(pattern, "whole").mayBacktrack).toBe(true);
  });

  test.each([
    "^[a-z0-9]+(-[a-z0-9]+)*$",
    "^(a|ab)*$",
    "^([0-9a-f]{2}:?)+$",
    "^((?>a+)b?)+$",
    "(a+)+",
    "^a*a*a*$",
    raw`^(\w+\s)*\w*$`,
    raw`^([a-z]{1,63}\.)+[a-z]{2,}$`,
    raw`^(\d{1,3}\.?){4}$`,
    raw`^(\w+(,|$))+`,
    raw`\w+([-+.']\w+)*@\w+([-.]\w+)*\.\w+([-.]\w+)*`,
    raw`^"([^"\\]|\\.)*"$`,
  ])("is no worry in %s", (pattern) => {
    expect(translatePattern(pattern, "whole").mayBacktrack).toBe(false);
  });
});

describe("what stays on the server", () => {
  test.each([
    ["a", RegexOptions.RightToLeft, "pattern-construct"],
    ["a", RegexOptions.ECMAScript, "pattern-construct"],
    ["(a?)*?b", 0, "pattern-construct"],
    ["(?>a{2,4})+", 0, "pattern-construct"],
    ["(?>(?:a{2,4})+)", 0, "pattern-construct"],
    [raw`[^ab]+\b`, 0, "pattern-construct"],
    ["(?>[^a]+?b)$", 0, "pattern-construct"],
    ["(?:a+|){2}", 0, "pattern-construct"],
    [raw`-+\B-`, 0, "pattern-construct"],
    [raw`(?<=(a)\1)`, 0, "pattern-construct"],
    [raw`(?<x>a)(?<x>b)\k<x>`, 0, "pattern-reference"],
    [raw`(a?)?b\1`, 0, "pattern-reference"],
    ["(?>(|a)*)", 0, "pattern-empty-loop"],
  ])("%s with options %d", (pattern, options, code) => {
    expect(translatePattern(pattern, "anywhere", options).reason.code).toBe(code);
  });
});

describe("no pattern crashes or hangs the translation", () => {
  const attempt = (pattern) => {
    const { kind, regex, reason } = translatePattern(pattern, "whole");
    if (regex) evaluate(regex).test("a");
    return reason?.code ?? kind;
  };

  test.each([
    ["deep groups", "(".repeat(5000), "pattern-too-large"],
    ["deep subtractions", "[a-".repeat(3000), "pattern-too-large"],
    ["great length", "a".repeat(20_000), "pattern-too-large"],
    ["many Unicode classes", raw`\b\w`.repeat(2000), "pattern-too-large"],
    ["nested conditions", `${"(?(x".repeat(40)}${")a)".repeat(40)}`, "pattern-construct"],
    ["great counts", "(?:a{0}){2000000000}(b{9999}){9999}", "exact"],
    ["many states", "[ab]*a[ab]{200}", "exact"],
    ["many optional parts", "a?".repeat(280), "exact"],
  ])("%s", (_, pattern, expected) => {
    expect(attempt(pattern)).toBe(expected);
  });

  test("spliced patterns", () => {
    const pattern = fc.constantFrom(...randomCases(99, 300).map((entry) => entry.pattern));
    const spliced = fc
      .tuple(pattern, fc.nat(30), fc.string({ unit: "binary", maxLength: 1 }), pattern, fc.nat(30))
      .map(([left, end, middle, right, start]) => left.slice(0, end) + middle + right.slice(start));
    const endsCleanly = (text) => /^(exact|invalid|pattern-.*)$/.test(attempt(text));
    fc.assert(fc.property(spliced, endsCleanly), { seed: 1, numRuns: 3000 });
  });
});
