// Remote rules and dry runs in Chromium, against ASP.NET Core under a path base. jQuery's validation is the authority on the first.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { generate } from "../../../compiler/index.js";
import { root } from "../../../scripts/project.js";
import { installed } from "../../compat/packages.js";
import { dotnet, launch } from "../../parity/servers/dotnet/sdk.js";
import { folderWith } from "../../support/generate.js";
import { useChromium } from "./chromium.js";

const open = useChromium();
let server;
let origin;
let program;

beforeAll(async () => {
  const cwd = folderWith({});
  cpSync(new URL("asking", import.meta.url), cwd, { recursive: true });
  const config = { cwd, inputs: ["Asking.csproj"], dryRun: ["POST /Join?handler=Join", "PUT /api/clubs/{club}/party"] };
  await generate({ ...config, out: "Generated", targets: ["aspnet"] });
  ({ program } = await generate({ ...config, out: "wwwroot/generated", targets: ["knockout"], format: "script" }));
  await dotnet(["build", cwd, "--disable-build-servers", "--output", join(cwd, "bin")]);
  const variables = { ASPNETCORE_ENVIRONMENT: "Production", ASPNETCORE_URLS: "http://127.0.0.1:0" };
  server = await launch("dotnet", ["bin/Asking.dll"], { cwd, variables });
  origin = await server.nextLine();
});
afterAll(() => server?.stop());

async function openWithRulecast(path) {
  const page = await open(`${origin}/shop${path}`);
  await page.addScriptTag({ path: join(root, "node_modules/knockout/build/output/knockout-latest.js") });
  await page.addScriptTag({ url: "/shop/generated/knockout/index.js" });
  await page.evaluate(() => rulecast.configureForms({ baseUrl: "/shop", debounce: 0 }));
  return page;
}

async function openBound(path, schema) {
  const page = await openWithRulecast(path);
  await page.evaluate((name) => void rulecast.bindForm(document.forms[0], rulecast[name]), schema);
  return page;
}

async function openWithJquery(path) {
  const page = await open(`${origin}/shop${path}`);
  const packages = join(await installed("jquery"), "node_modules");
  await page.addScriptTag({ path: join(packages, "jquery/dist/jquery.js") });
  await page.addScriptTag({ path: join(packages, "jquery-validation/dist/jquery.validate.js") });
  await page.addScriptTag({
    path: join(packages, "jquery-validation-unobtrusive/dist/jquery.validate.unobtrusive.js"),
  });
  await page.waitForFunction(() => jQuery("form").data("validator") !== undefined);
  return page;
}

const messageFor = (page, name) => page.locator(`[data-valmsg-for="Input.${name}"]`);

/** Enters a value and leaves the input. Gives the question that this causes, and its answer. */
async function enter(page, name, value) {
  const answered = page.waitForResponse((response) => ["xhr", "fetch"].includes(response.request().resourceType()));
  await page.fill(`[name="Input.${name}"]`, value);
  await page.keyboard.press("Tab");
  const response = await answered;
  const request = response.request();
  const { pathname, searchParams } = new URL(request.url());
  return {
    address: `${request.method()} ${pathname}`,
    values: [...searchParams, ...new URLSearchParams(request.postData() ?? "")].map((pair) => pair.join("=")).sort(),
    requestedWith: request.headers()["x-requested-with"],
    status: response.status(),
  };
}

describe("remote rules", () => {
  const names = ["Email", "Code", "Name", "Place", "Team", "Secret"];

  test("the compiler's addresses are those that the server renders", async () => {
    const page = await open(`${origin}/SignUp`);
    const rendered = await page.$$eval("[data-val-remote]", (inputs) =>
      inputs.map(({ dataset }) => `${dataset.valRemoteType ?? "GET"} ${dataset.valRemoteUrl}`),
    );
    const { fields } = program.models.find(({ name }) => name === "SignUp");
    expect(fields.flatMap(({ remote }) => (remote ? [`${remote.method} ${remote.url}`] : []))).toEqual(rendered);
  });

  test("bindForm sends what jQuery sends", async () => {
    const theirs = await openWithJquery("/SignUp");
    const ours = await openBound("/SignUp", "signUpSchema");
    for (const name of ["Email", "Code", "Name", "Place"]) {
      const expected = await enter(theirs, name, "taken");
      expect([expected.status, await enter(ours, name, "taken")]).toEqual([200, expected]);
      await expect.poll(() => messageFor(ours, name).textContent()).toBe(`'${name}' is invalid.`);
      await expect.poll(() => messageFor(theirs, name).textContent()).toBe(`'${name}' is invalid.`);
    }
  });

  test("bindForm also reaches the actions that jQuery misses under a prefix", async () => {
    const page = await openBound("/SignUp", "signUpSchema");
    for (const name of ["Team", "Secret"]) {
      await enter(page, name, "taken");
      await expect.poll(() => messageFor(page, name).textContent()).toBe(`'${name}' is invalid.`);
    }
  });

  test("bindForm asks again when an input that is no field changes", async () => {
    const page = await openBound("/SignUp", "signUpSchema");
    await enter(page, "Email", "free");
    await enter(page, "Tenant", "south");
    await expect.poll(() => messageFor(page, "Email").textContent()).toBe("Unknown tenant.");
  });

  test("a framework's form uses the endpoint's prefix, and the page's inputs and token", async () => {
    const page = await openWithRulecast("/SignUp");
    const messages = await page.evaluate(
      async (fields) => {
        const form = new rulecast.SignUpViewModel(Object.fromEntries(fields.map((name) => [name, "taken"])));
        await ko.when(() => !rulecast.isValidating(form));
        return fields.flatMap((name) => form[name].messages());
      },
      names.map((name) => name.toLowerCase()),
    );
    expect(messages).toEqual(names.map((name) => `'${name}' is invalid.`));
  });
});

describe("dry runs", () => {
  const saved = async () => (await fetch(`${origin}/saved`)).json();

  test("a row of a half-filled JSON body gets its error", async () => {
    const page = await openWithRulecast("/Join");
    const messages = await page.evaluate(async () => {
      const form = new rulecast.PartyViewModel(undefined, { routeValues: { club: "north" } });
      form.size("many");
      for (const login of ["free", "taken"]) form.guests.add({ login });
      await ko.when(() => !rulecast.isValidating(form));
      return form.guests().map(({ login }) => login.messages());
    });
    expect([messages, await saved()]).toEqual([[[], ["That one is taken."]], 0]);
  });

  test("a Razor page asks with its token, and runs its handler only when it is submitted", async () => {
    const page = await openBound("/Join", "memberSchema");
    await enter(page, "Login", "taken");
    await expect.poll(() => messageFor(page, "Login").textContent()).toBe("That one is taken.");
    expect([await messageFor(page, "Town").textContent(), await saved()]).toEqual(["", 0]);
    await page.fill("#Input_Town", "Leeds");
    await page.fill("#Input_Login", "free");
    await page.keyboard.press("Enter");
    await page.getByText("Saved 1.").waitFor();
  });
});
