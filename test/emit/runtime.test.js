import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { RuntimeLibrary } from "../../compiler/emit/runtime/library.js";
import { folderWith, generateAndLoad } from "../support/generate.js";
import { csharp, loginModel } from "../support/models.js";

const filesIn = (out) => globSync("**", { cwd: out, dot: true }).sort();

function attribute(name, test) {
  return csharp(`public class ${name}Attribute : ValidationAttribute {
    static readonly string[] Known = { "${name}" };
    public override bool IsValid(object? value) => value is not string text || Known.Contains(text) || ${test};
  }`);
}

const everyKindOfRule = {
  "Short.cs": attribute("Short", "text.Length < 4"),
  "Upper.cs": attribute("Upper", "text.ToUpperInvariant() == text"),
  "Even.cs": attribute("Even", "int.TryParse(text, out var number) && number % 2 == 0"),
  "Order.cs": csharp(`public enum Size { Small, Large }
    public class Order {
      [Short] public string? A { get; set; }
      [Upper] public string? B { get; set; }
      [Even] public string? C { get; set; }
      [RegularExpression(@"\\w+\\s\\d")] public string? Code { get; set; }
      [EmailAddress, Required] public string? Email { get; set; }
      [Range(typeof(decimal), "1", "9")] public decimal Price { get; set; }
      [MinLength(1)] public List<Guid>? Ids { get; set; }
      public DateTimeOffset At { get; set; }
      public long Count { get; set; }
      public Size Size { get; set; }
    }`),
};

test.each([
  [14, ["js"]],
  [26, ["js", "angular", "knockout"]],
])("one model gives at most %i files for %j, whatever its rules", async (most, targets) => {
  const { out, js } = await generateAndLoad({ cwd: folderWith(everyKindOfRule), inputs: ["."], targets });
  expect(filesIn(out).length).toBeLessThanOrEqual(most);
  expect(filesIn(out)).toContain("js/custom/Order.js");
  const paths = (order) => js.validateOrder({ email: "a@b", price: 1, ...order }).errors.map(({ path }) => path);
  expect(paths({ a: "Short", b: "Upper", c: "Even" })).toEqual([]);
  expect(paths({ a: "Upper", b: "Even", c: "Short" })).toEqual(["a", "b", "c"]);
});

test("code that several models use keeps a module of its own", async () => {
  const other = csharp("public class Other { [Short] public string? A { get; set; } }");
  const { out } = await generateAndLoad({ cwd: folderWith({ ...everyKindOfRule, "Other.cs": other }), inputs: ["."] });
  expect(readdirSync(join(out, "js/custom")).sort()).toEqual(["Order.js", "Short.js"]);
});

test("merged code is initialised in order, and one file's name does not hide another's global", async () => {
  const cwd = folderWith({
    "z-limits.ts": "export const base = [2]; export function escape(text: string) { return text.length; }",
    "a-order.ts": `import { ValidateIf, IsInt } from "class-validator";
      import { base, escape as size } from "./z-limits";
      const limits = base.map((each) => each * 2);
      export class Order {
        @ValidateIf((order) => { const escape = 1; return size(order.a) + escape > limits[0]; }) @IsInt() a: string;
      }`,
  });
  const { js, out } = await generateAndLoad({ cwd, inputs: ["."] });
  expect(readdirSync(join(out, "js/custom"))).toEqual(["Order.js"]);
  expect([js.validateOrder({ a: "abc" }).valid, js.validateOrder({ a: "abcd" }).valid]).toEqual([true, false]);
});

test("the runtime holds only what the output uses, with its comments", async () => {
  const { out } = await generateAndLoad({ cwd: folderWith({ "Login.cs": loginModel }), inputs: ["."] });
  const text = readFileSync(join(out, "js/runtime/validation.js"), "utf8");
  expect(text).toMatch(/\/\*\* Collects the failures .*\*\/\n(export )?class Report/);
  for (const unused of ["unicodeWords", "int64", "pipeBody"]) expect(text).not.toContain(unused);
});

// A bundler drops a whole file that is not used, but of a merged file only what it can prove to be pure.
test.each([
  "js/runtime/validation.js",
  "js/runtime/forms.js",
  "knockout/runtime/forms.js",
  "angularjs/runtime/forms.js",
])("a bundler can drop every declaration of %s", (path) => {
  const { sections } = new RuntimeLibrary().filesOf(path).find((file) => file.path === path);
  const declarations = sections.flatMap((section) => section.declarations);
  const imported = new Set(declarations.flatMap(({ uses }) => uses.flatMap((use) => use.name ?? [])));
  const contents = [`import { ${[...imported]} } from "other";`, ...declarations.map(({ text }) => text)].join("\n");
  const options = { bundle: true, minify: true, format: "esm", external: ["other"], write: false };
  const [{ text }] = buildSync({ stdin: { contents }, ...options }).outputFiles;
  expect(text.replace(/^import.*?"other";/, "").trim()).toBe("");
});
