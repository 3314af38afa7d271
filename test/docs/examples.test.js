// The manual's examples are compiled: models by rulecast, configs by its loader, and the rest by TypeScript.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { generate, loadConfig, read } from "../../compiler/index.js";
import { root } from "../../scripts/project.js";
import { targets } from "../../targets/index.js";
import { folderWith, generateAndLoad } from "../support/generate.js";

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith(".md"),
);
const textOf = (page) => readFileSync(join(root, page), "utf8");

/** Testing.md's example imports the harness, by a path from a test's folder. */
const examples = pages
  .filter((page) => page !== "docs/testing.md")
  .flatMap((page) =>
    Array.from(textOf(page).matchAll(/^```(\w*)\n(.*?)^```/gms), ([, language, code]) => ({ page, language, code })),
  );

const isModel = ({ language, code }) =>
  language === "csharp" || /from "(class-validator|rulecast\/annotations)"/.test(code);
const showsResult = ({ code }) => /\.errors;\n\/\/ \[/.test(code);
const isScript = (example) => ["ts", "js"].includes(example.language) && !isModel(example);

const usings = "#nullable enable\nusing System.ComponentModel.DataAnnotations;\nusing FluentValidation;\n";
const modelsOn = (page) =>
  folderWith(
    Object.fromEntries(
      examples
        .filter((example) => example.page === page && isModel(example))
        .map(({ language, code }, index) =>
          language === "csharp" ? [`${index}.cs`, usings + code] : [`${index}.ts`, code],
        ),
    ),
  );

test.each([...new Set(examples.filter(isModel).map(({ page }) => page))])("the models on %s are read", async (page) => {
  const { diagnostics, summary } = await read({ cwd: modelsOn(page) });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(summary.client).toBeGreaterThan(0);
});

test.each(examples.filter(showsResult))(
  "the errors shown on $page are what the validator gives",
  async ({ page, code }) => {
    const { js } = await generateAndLoad({ cwd: modelsOn(page) });
    const [, validator, body, shown] = /^(\w+)\((.*)\)\.errors;\n((?:\/\/.*\n)+)/m.exec(code);
    const parse = (literal) => new Function(`return ${literal}`)();
    expect(js[validator](parse(body)).errors).toEqual(parse(shown.replace(/^\/\//gm, "")));
  },
);

const isConfig = ({ language, code }) => language === "json" && /^\{\s*"(?!scripts"|version")[a-z]\w*":/.test(code);

test.each(examples.filter(isConfig))("a config on $page is valid", async ({ code }) => {
  expect((await loadConfig({ cwd: folderWith({ "rulecast.config.json": code }) })).diagnostics).toEqual([]);
});

test("the scripts type-check against generated code", async () => {
  const compilerOptions = { strict: true, checkJs: true, noEmit: true, skipLibCheck: true, allowUmdGlobalAccess: true };
  const settings = { ...compilerOptions, module: "preserve", moduleDetection: "force", types: ["node", "angular"] };
  const project = folderWith({
    "surroundings.d.ts": readFileSync(new URL("surroundings.d.ts", import.meta.url)),
    "server/create-user.dto.ts": examples.find((each) => each.page === "docs/typescript.md" && isModel(each)).code,
    "ts.json": JSON.stringify({ compilerOptions: settings, include: ["*.ts"] }),
    "js.json": JSON.stringify({ compilerOptions: { ...settings, strict: false }, include: ["*.js", "*.d.ts"] }),
  });
  const inputs = [join(root, "test/forms/models"), "server"];
  await generate({ cwd: project, inputs, targets: Object.keys(targets), languages: ["de"] });

  for (const [index, { page, language, code }] of examples.filter(isScript).entries()) {
    const name = /\w[\w-]*(?=\.md)/.exec(page)[0];
    folderWith({ [`${name}-${index}.${language}`]: importsFor(code, name, project) + code }, project);
  }
  for (const config of ["ts.json", "js.json"]) {
    const { stdout, status } = spawnSync(
      process.execPath,
      [join(root, "node_modules/typescript/bin/tsc"), "-p", config],
      { cwd: project },
    );
    expect({ errors: String(stdout), status }).toEqual({ errors: "", status: 0 });
  }
});

/** An example with no imports goes on from the one before it: it gets what it names of the page's target or else Angular, and of `js`. */
function importsFor(code, page, project) {
  if (code.includes("import ")) return "";
  const wanted = new Set(code.match(/\w+/g));
  const importFrom = (target) => {
    const index = ["index.ts", "index.d.ts"].map((file) => join(project, "generated", target, file)).find(existsSync);
    const exported = readFileSync(index, "utf8")
      .replace(/^\/[/*].*|from ".*"|\b(export|type)\b/gm, "")
      .match(/\w+/g);
    return `import { ${exported.filter((name) => wanted.delete(name))} } from "./generated/${target}/index.js";\n`;
  };
  return [page in targets ? page : "angular", "js"].map(importFrom).join("");
}

test.each(pages)("the links on %s lead somewhere", (page) => {
  const anchorsIn = (text) =>
    Array.from(text.matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const prose = textOf(page).replace(/^```.*?^```|`[^`\n]*`/gms, "");
  const broken = Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)).filter(([, path, anchor]) => {
    const file = path === "" ? join(root, page) : join(root, dirname(page), path);
    return !existsSync(file) || (anchor !== "" && !anchorsIn(readFileSync(file, "utf8")).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
