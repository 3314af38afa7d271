import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { generate, read } from "../../compiler/index.js";
import { programWith, webProject } from "../endpoints/application.js";
import { runCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";

const unused = `public class UnusedAttribute : ValidationAttribute {
  protected override ValidationResult? IsValid(object? value, ValidationContext context) =>
    context.GetService(typeof(string)) is null ? null : new("Taken.");
}`;
const member = "public class Member { [Required, Unused] public string? Email { get; set; } }";
const crate = `public class Crate { public int Id { get; set; } public string? Name { get; set; } public bool IsDraft { get; set; } }
  public class CrateValidator : AbstractValidator<Crate> {
    public CrateValidator() { RuleFor(c => c.Name).MustAsync((name, _) => Task.FromResult(true)); }
  }`;
const api = (actions) => `[ApiController] public class ApiController : ControllerBase { ${actions} }`;
const create = '[HttpPost("api/members")] public void Create(Member member) { }';

function project(types, { routes = "", services = "", framework, files } = {}) {
  return folderWith({
    "App.csproj": webProject("", framework),
    "Program.cs": programWith(`services.AddControllers(); ${services}`, `app.MapControllers(); ${routes}`),
    "Types.cs": `${unused}\n${types}`,
    ...files,
  });
}

const nestProject = (handlers, start = "") =>
  folderWith({
    "main.ts": `import { All, Body, Controller, Get, Module, Post, ValidationPipe } from "@nestjs/common";
      import { NestFactory } from "@nestjs/core";
      import { Validate, ValidatorConstraint } from "class-validator";
      import { enableDryRun } from "./generated/nest/index.js";
      class Accounts { async has(email: string) { return false; } }
      @ValidatorConstraint({ async: true }) class Unused { constructor(private readonly accounts: Accounts) {} async validate(email: string) { return !(await this.accounts.has(email)); } }
      export class Member { @Validate(Unused) email!: string; }
      @Controller("api") class Api { @Post("members") create(@Body() member: Member) {} ${handlers} }
      @Module({ controllers: [Api] }) class App {}
      const app = await NestFactory.create(App);
      ${start}
      app.useGlobalPipes(new ValidationPipe());`,
  });

const dryRunsOf = ({ program }) =>
  Object.fromEntries(program.models.flatMap(({ name, dryRun }) => (dryRun ? [[name, dryRun]] : [])));
const problemsOf = ({ diagnostics }) =>
  diagnostics.filter(({ code }) => code.startsWith("dry-run")).map(({ message, remedy }) => `${message} ${remedy}`);

describe("a listed endpoint", () => {
  test("gives its model the paths to ask about, in rows and on whole models too, and stand-ins", async () => {
    const cwd = project(`${api('[HttpPost("api/orders")] public void Create(Order order) { }')}
      public enum Size { Small = 3 }
      public class Order {
        [Unused] public string? Code { get; set; }
        [MaxLength(3)] public required string Note { get; set; }
        public required Size Size { get; set; }
        public List<Line> Lines { get; set; } = [];
      }
      [Unused] public class Line { [Unused] public string? Sku { get; set; } public required Guid Id { get; set; } }`);
    const { Order, ...others } = dryRunsOf(await read({ cwd, dryRun: ["post /API/orders/"] }));
    expect(others).toEqual({});
    expect(Order).toMatchObject({ method: "POST", route: "/api/orders", binding: "json" });
    expect(Order.fields.toSorted()).toEqual([["code"], ["lines", null], ["lines", null, "sku"]]);
    expect(Order.standIns).toEqual([
      { path: ["note"], value: "" },
      { path: ["size"], value: 3 },
      { path: ["lines", null, "id"], value: "00000000-0000-0000-0000-000000000000" },
    ]);
  });

  test("is counted as asked, by the summary, by inspect and by --strict", async () => {
    const config = JSON.stringify({ dryRun: ["POST /api/members"], targets: ["js", "aspnet"] });
    const cwd = project(member + api(create), { files: { "rulecast.config.json": config } });
    const run = await runCommand(cwd, ["generate", "--strict"]);
    expect(run.status).toBe(0);
    expect(run.out + run.err).toContain("2 rules: 1 on the client, 1 asked of the server, 0 only on the server.");
    expect((await runCommand(cwd, ["inspect"])).out).toContain("Unused (asked of the server)");
    const { models, endpoints, summary } = JSON.parse((await runCommand(cwd, ["inspect", "--json"])).out);
    expect(models[0].fields[0].rules[1]).toMatchObject({ name: "Unused", runsOn: "server", asked: true });
    expect(endpoints[0].dryRun).toBe(true);
    expect(summary).toEqual({ models: 1, rules: 2, client: 1, asked: 1, serverOnly: 0 });
  });

  test("is what the report of a server-only rule suggests", async () => {
    const { diagnostics } = await read({ cwd: project(member + api(create)) });
    expect(diagnostics.find(({ severity }) => severity === "server-only").remedy).toContain(
      'add "POST /api/members" to dryRun',
    );
  });

  test("answers for a rule from a package", async () => {
    const types = `public class Member { [Acme.Rules.Iban] public string? Account { get; set; } } ${api(create)}`;
    const { summary } = await read({ cwd: project(types), dryRun: ["POST /api/members"] });
    expect(summary).toMatchObject({ asked: 1, serverOnly: 0 });
  });

  test("lets the plain form ask, unless two variants are listed", async () => {
    const cwd = project(member + api(`${create} [HttpPost("join")] public void Join([FromForm] Member member) { }`));
    const one = dryRunsOf(await read({ cwd, dryRun: ["POST /join"] }));
    expect(one.Member).toMatchObject({ route: "/join", binding: "form" });
    const both = dryRunsOf(await read({ cwd, dryRun: ["POST /join", "POST /api/members"] }));
    expect(Object.keys(both).sort()).toEqual(["MemberForApiCreate", "MemberForApiJoin"]);
  });

  test("must exist, and the nearest are named", async () => {
    const result = await read({ cwd: project(member + api(create)), dryRun: ["POST /api/member"] });
    expect(problemsOf(result)).toEqual([expect.stringContaining('The nearest is "POST /api/members".')]);
  });

  test("needs an output that answers", async () => {
    const result = await generate({ cwd: project(member + api(create)), dryRun: ["POST /api/members"] });
    expect(problemsOf(result)).toEqual([expect.stringContaining("no output has the target aspnet")]);
  });
});

describe("a route for any method", () => {
  const refusalsWith = async (routes, more = "") =>
    problemsOf(await read({ cwd: project(member + api(create + more), { routes }), dryRun: ["POST /api/members"] }));

  test.each([
    ['app.Map("/{**rest}", () => 1);'],
    ['app.Map("/api/{**rest}", context => Task.CompletedTask);'],
    ['app.MapGroup("/api").MapFallback("{*path}", () => 1);'],
    ['app.MapFallbackToController("{*path}", "Index", "Home");'],
    ['app.Map("/{a}/{b}/{c}/{d}/{e?}/{f?}/{g?}", () => 1);'],
    ["", '[Route("{tenant}/{**rest}")] public void Rest() { }'],
  ])("is refused above the endpoint: %s %s", async (routes, more) => {
    expect(await refusalsWith(routes, more)).toEqual([expect.stringContaining("takes any method")]);
  });

  test.each([
    ["app.MapFallback(() => 1);"],
    ['app.MapFallbackToFile("index.html");'],
    ['app.MapFallbackToController("Index", "Home");'],
    ['app.Map("/{**rest:nonfile}", () => 1);'],
    ['app.Map("/other/{**rest}", () => 1);'],
    ['app.Map("/{id:int}/{**rest}", () => 1);'],
    ['app.MapGet("/{**rest}", () => 1);'],
  ])("does no harm: %s", async (routes) => {
    expect(await refusalsWith(routes)).toEqual([]);
  });

  test.each([
    ['@All("*rest") rest() {}', 1],
    ['@All("{*rest}") rest() {}', 1],
    ['@All("other/*rest") rest() {}', 0],
    ['@Get("*rest") rest() {}', 0],
  ])("in NestJS: %s", async (handler, count) => {
    expect(problemsOf(await read({ cwd: nestProject(handler), dryRun: ["POST /api/members"] }))).toHaveLength(count);
  });
});

describe("what an action does", () => {
  const outcomeOf = async (model, types, body, options) => {
    const action = `public class FormController : Controller { [HttpPost("save")] public async Task<IActionResult> Save(${model} body, int id) { ${body} return Ok(); } }`;
    const result = await read({ cwd: project(types + action, options), dryRun: ["POST /save"] });
    return problemsOf(result)[0] ?? `${result.summary.asked} asked`;
  };
  const check = "if (!ModelState.IsValid) return View();";
  const validate = "if (!(await new CrateValidator().ValidateAsync(body)).IsValid) return View();";

  test.each([
    [check, "1 asked"],
    [`if (id == 0) return NotFound(); ${check}`, "1 asked"],
    [`ModelState.Clear(); if (!TryValidateModel(body)) return View();`, "1 asked"],
    [`ModelState.Remove("Email"); ${check}`, "No form will ask"],
    [`if (id > 0) { ${check} }`, "only under a condition"],
    [`ModelState.Remove(Request.Query["key"]); ${check}`, "keys that are not known"],
    ['body.Email = "a"; ModelState.Clear(); if (!TryValidateModel(body)) return View();', "changes the model"],
    ["", "nothing reads ModelState.IsValid"],
  ])("with attributes: %s", async (body, expected) => {
    expect(await outcomeOf("Member", member, body)).toContain(expected);
  });

  test.each([
    [validate, "1 asked"],
    [`if (ModelState.IsValid) { ${validate} }`, "1 asked"],
    [`${check} if (!body.IsDraft) { ${validate} }`, "only under a condition"],
    [`body.Id = id; ${validate}`, "1 asked"],
    [`if (id > 0) body.Id = id; ${validate}`, "changes the model before its validator runs"],
    [`body.Id += id; ${validate}`, "changes the model before its validator runs"],
    [`id++; body.Id = id; ${validate}`, "changes the model before its validator runs"],
    [`body.Id = body.Id > 0 ? body.Id : id; ${validate}`, "changes the model before its validator runs"],
    [`body.Id = id + 1; ${validate}`, "changes the model before its validator runs"],
    [check, "nothing calls its validator"],
  ])("with a validator: %s", async (body, expected) => {
    expect(await outcomeOf("Crate", crate, body)).toContain(expected);
  });

  test("is of no use before ASP.NET Core 8", async () => {
    expect(await outcomeOf("Member", member, check, { framework: "net6.0" })).toContain("ASP.NET Core 8 or later");
  });

  test("must be the same for two actions at one address", async () => {
    const first = '[HttpPost("crates")] public void One(Crate body) { new CrateValidator().ValidateAndThrow(body); }';
    const cwd = project(
      crate +
        api(`${first} [HttpPost("crates")] public void Two(Crate body) { }`).replace(
          ' [HttpPost("crates")] public void Two',
          "\n$&",
        ),
    );
    expect(problemsOf(await read({ cwd, dryRun: ["POST /crates"] }))[0]).toContain(
      "another action has the same method and route",
    );
  });
});

describe("an output in the server's own project", () => {
  const reportOf = ({ diagnostics, summary, program }) => ({ diagnostics, summary, endpoints: program.endpoints });

  test.each([
    ["aspnet", () => project(member + api(create), { services: "services.AddRulecastDryRun();" })],
    ["nest", () => nestProject("", "enableDryRun(app);")],
  ])("of %s has no js, and changes nothing that is read", async (target, make) => {
    const options = { cwd: make(), dryRun: ["POST /api/members"], targets: [target], format: "script" };
    const first = await generate(options);
    expect(first.diagnostics).toEqual([]);
    expect(readdirSync(join(options.cwd, "generated")).filter((name) => !/^\.|\.json$/.test(name))).toEqual([target]);
    const second = await generate(options);
    expect(reportOf(second)).toEqual(reportOf(first));
    expect(second.outputs[0].written).toEqual([]);
  });

  test("keeps a route's text in a string, and has the endpoints that only leaves out", async () => {
    const odd = String.raw`[HttpPost("a\"b\\c/é\u2028")] public void Odd(Member member) { }`;
    const cwd = project(`${member} public class Other { [Required] public string? Name { get; set; } } ${api(odd)}`);
    await generate({ cwd, targets: ["aspnet"], only: ["Other"] });
    const text = readFileSync(join(cwd, "generated/aspnet/RulecastDryRun.cs"), "utf8");
    expect(text).toContain(String.raw`new("POST /a\"b\\c/\u00e9\u2028", "member"),`);
  });

  test("is passed over by --scaffold", async () => {
    const outputs = [{ out: "client" }, { out: "server", targets: ["aspnet"] }];
    const cwd = project(member + api(create), { files: { "rulecast.config.json": JSON.stringify({ outputs }) } });
    const { status, out, err } = await runCommand(cwd, ["generate", "--scaffold", "Member"]);
    expect(status).toBe(0);
    expect(out + err).not.toContain("aspnet");
  });

  test("leaves a user's own target of the same name working", async () => {
    const cwd = project(member, {
      files: { "templates/nest/names.ts.hbs": "export const count = {{models.length}};" },
    });
    await generate({ cwd, templates: "templates" });
    expect(readFileSync(join(cwd, "generated/nest/names.ts"), "utf8")).toContain("export const count = 1;");
  });
});
