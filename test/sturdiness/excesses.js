// Inputs beyond all reason, each with the diagnostics that it must end in.
import { csharp, loginModel } from "../support/models.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("\n");
const within = (open, core, close, depth = 20_000) => open.repeat(depth) + core + close.repeat(depth);
const huge = `// ${"x".repeat(17 * 2 ** 20)}`;

const cs = (code) => ({ "A.cs": csharp(code) });
const csModel = (argument) => `class A { [MinLength(${argument})] public string? B { get; set; } }`;
const csRule = (condition) =>
  cs(`class A : IValidatableObject { public int B { get; set; }
    public System.Collections.Generic.IEnumerable<ValidationResult> Validate(ValidationContext c) {
      if (${condition}) yield return new ValidationResult("No."); } }`);

const validator = (members) =>
  cs(`class A { public string? B { get; set; } }
    class V : FluentValidation.AbstractValidator<A> { ${members} }`);
const fluentRule = "RuleFor(a => a.B).NotEmpty()";

const ts = (code) => ({
  "a.ts": `import * as v from "class-validator";\nimport * as t from "class-transformer";\n${code}`,
});
const tsModel = (argument) => `export class A { @v.MinLength(${argument}) b: string }`;

export const excesses = [
  ["a huge file that no model needs", { "Login.cs": loginModel, "Huge.cs": huge, "huge.ts": huge }, "file-too-large"],
  ["a huge model file", { "Login.cs": loginModel + huge }, "file-too-large no-models"],

  ["C# brackets", cs(csModel(within("(", "1", ")"))), "csharp-syntax"],
  ["C# conditions of #if", cs(`#if ${within("(", "A", ")")}\n#endif\n${csModel(1)}`), ""],
  ["C# interpolated strings", cs(`${csModel(1)} class C { string D = ${within('$"{', "1", '}"')}; }`), ""],
  ["C# bases", cs(`${times(2000, (n) => `class C${n + 1} : C${n} { }`)} class C0 { }`), "inheritance-too-deep"],
  [
    "C# constants in a cycle",
    cs(`${csModel("C.D")} class C { public const int D = E, E = D; }`),
    "argument-unknown constant-cycle",
  ],
  ["C# operators in a custom rule", csRule(`B == 0${" || B == 1".repeat(5000)}`), "code-not-translated"],
  [
    "C# generics that grow",
    cs("class A<T> { [Required] public A<A<T>>? B { get; set; } public A<T[]>? C { get; set; } }"),
    "name-clash type-unknown value-unchecked",
  ],
  [
    "C# models in a chain",
    cs(times(300, (n) => `class C${n} { [Required] public C${(n + 1) % 300}? A { get; set; } }`)),
    "",
  ],
  [
    "a validator's methods that double",
    validator(`public V() { M0(); } ${times(40, (n) => `void M${n}() { M${n + 1}(); M${n + 1}(); }`)}
      void M40() { ${fluentRule}; }`),
    "validator-rules-unknown",
  ],
  [
    "a validator's loops within each other",
    validator(`public V() { ${times(40, (n) => `foreach (var i${n} in new[] { 1, 2 })`)} ${fluentRule}; }`),
    "validator-rules-unknown",
  ],
  [
    "validators that include the next twice",
    cs(`class A { public string? B { get; set; } }
      class V0 : FluentValidation.AbstractValidator<A> { public V0() { ${fluentRule}; } }
      ${times(
        30,
        (n) => `class V${n + 1} : FluentValidation.AbstractValidator<A> {
        public V${n + 1}() { var next = new V${n}(); Include(next); Include(next); } }`,
      )}`),
    "validator-code",
  ],
  [
    "a validator's texts that double",
    validator(`public V() { var t0 = "a"; ${times(40, (n) => `var t${n + 1} = t${n} + t${n};`)}
      ${fluentRule}.Equal(t40); }`),
    "code-not-translated",
  ],
  ["project elements", { ...cs(csModel(1)), "A.csproj": within("<Project>", "", "</Project>") }, "project-malformed"],
  [
    "project properties that double",
    {
      ...cs(csModel(1)),
      "A.csproj": `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><A>x</A>${times(60, () => "<A>$(A)$(A)</A>")}</PropertyGroup></Project>`,
    },
    "",
  ],

  ["TypeScript brackets", ts(tsModel(within("(", "1", ")"))), "nested-too-deeply"],
  ["TypeScript operators", ts(tsModel(`1${" + 1".repeat(20_000)}`)), "not-evaluated"],
  [
    "TypeScript operators in a custom rule",
    ts(`export class A { @v.ValidateIf((o) => o.c${" || o.c".repeat(20_000)}) @v.IsInt() b: number }`),
    "nested-too-deeply",
  ],
  [
    "TypeScript constants in a chain",
    ts(`${times(1000, (n) => `const c${n} = c${n + 1};`)} ${tsModel("c0")}`),
    "not-evaluated",
  ],
  [
    "TypeScript lists that double",
    ts(`const c0 = [1]; ${times(40, (n) => `const c${n + 1} = [c${n}, { c: c${n} }];`)}
      export class A { @v.IsIn(c40) b: unknown }`),
    "not-evaluated",
  ],
  [
    "TypeScript intersections that double",
    ts(`import { IntersectionType } from "@nestjs/mapped-types"; class C0 { @v.IsInt() a: number }
      ${times(40, (n) => `class C${n + 1} extends IntersectionType(C${n}, C${n}) {}`)}`),
    "not-evaluated",
  ],
  ["TypeScript aliases in a cycle", ts("type B = C | B[]; type C = B; export class A { @v.IsDefined() b: B }"), ""],
  [
    "TypeScript aliases that double",
    ts(
      `type T0 = string; ${times(60, (n) => `type T${n + 1} = T${n} | T${n}[];`)} export class A { @v.IsDefined() b: T60 }`,
    ),
    "",
  ],
  [
    "TypeScript bases",
    ts(`${times(5000, (n) => `class C${n} extends C${n + 1} {}`)} class C5000 { @v.IsInt() a: number }`),
    "nested-too-deeply",
  ],
  [
    "TypeScript bases, declared in order",
    ts(`class C0 { @v.IsInt() a: number } ${times(150, (n) => `class C${n + 1} extends C${n} {}`)}`),
    "inheritance-too-deep",
  ],
  [
    "tsconfig brackets",
    { ...ts(tsModel(1)), "tsconfig.json": `{ "a": ${within("[", "", "]")} }` },
    "nested-too-deeply",
  ],
];
