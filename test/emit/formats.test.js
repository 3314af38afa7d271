import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import ko from "knockout";
import { expect, test } from "vitest";
import { generate } from "../../compiler/index.js";
import { folderWith, generateAndLoad } from "../support/generate.js";
import { csharp, loginModel } from "../support/models.js";

const cwd = folderWith({
  "server/Login.cs": loginModel,
  "server/Tree.cs": csharp(`public class Tree { public List<Leaf>? Leaves { get; set; } }
    public class Leaf { [Required(ErrorMessage = "const a = require(\\"b\\")")] public Tree? Tree { get; set; } }`),
  "server/Forest.cs": csharp("public class Forest { [Required] public Tree? Oldest { get; set; } }"),
  "server/contact.ts": `import { IsEmail, IsIBAN, IsPhoneNumber, IsPostalCode } from "class-validator";
    export class Contact { @IsEmail() a: string; @IsIBAN() b: string; @IsPhoneNumber() c: string; @IsPostalCode("DE") d: string; }`,
});

const verdictsOf = ({ validateLoginModel, validateLeaf, validateForest, validateContact }) =>
  JSON.stringify([
    validateLoginModel({ userName: "   ", password: "x" }),
    validateLeaf({ tree: { leaves: [{}] } }),
    validateForest({ oldest: { leaves: [{}] } }),
    validateContact({ a: "a@example.com", b: "DE89370400440532013000", c: "+4915123456789", d: "10115" }),
    validateContact({ a: "a", b: "b", c: "c", d: "d" }),
  ]);

const expected = verdictsOf((await generateAndLoad({ cwd, inputs: ["server"] })).js);

async function generateAs(format) {
  const { outputs } = await generate({ cwd, inputs: ["server"], targets: ["knockout"], format, out: format });
  return outputs[0].folder;
}

test("cjs is required by a CommonJS server, and judges as the default format does", async () => {
  const require = createRequire(join(await generateAs("cjs"), "server.cjs"));
  expect(require("./js/package.json").type).toBe("commonjs");
  expect(verdictsOf(require("./js"))).toBe(expected);
  expect(new (require("./knockout").LoginViewModel)({ userName: "ab" }).isValid()).toBe(false);
});

test.each(["index.js", "index.min.js"])(
  "a script's %s holds all but the framework, and evaluates no string",
  async (name) => {
    const folder = await generateAs("script");
    const scripts = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".js"));
    expect(scripts.sort()).toEqual(
      ["js", "knockout"].flatMap((to) => [join(to, "index.js"), join(to, "index.min.js")]),
    );

    const page = { ko };
    runInNewContext(readFileSync(join(folder, "knockout", name), "utf8"), page, {
      contextCodeGeneration: { strings: false },
    });
    expect(verdictsOf(page.rulecast)).toBe(expected);
    expect(new page.rulecast.LoginViewModel({ userName: "ab" }).isValid()).toBe(false);
  },
);
