import { describe, expect, test } from "vitest";
import { generated, vault, webProject } from "./support.js";

describe.each(Object.entries(vault))("in .NET %s", (_, input) => {
  test("settings, with what they hold or what holds them, are no models unless an endpoint receives them", async () => {
    const { models, text, said } = await generated({}, { inputs: [input] });
    expect(models).toEqual(["Cached", "Join", "Theme"]);
    expect(text).not.toContain("MARKER");
    expect(said("settings-left-out")).toEqual([
      expect.stringContaining("Added, AddedBase, Bound, BoundField, Checked and 8 more"),
    ]);
  });

  test("an exact name selects a settings class, and a pattern does not", async () => {
    const { models } = await generated({}, { inputs: [input], models: ["Vault.Got", "Taken", "Bound*", "J*"] });
    expect(models).toEqual(["Got", "Join", "Taken"]);
  });
});

const mail = `
  using System.ComponentModel.DataAnnotations;
  public class Mail { [Required] public string Host { get; set; } = "MARKER-host"; }
  public class Login { [Required] public string? Name { get; set; } }`;

test.each([
  'builder.Services.AddOptions<Mail>().BindConfiguration("Mail").ValidateDataAnnotations();',
  "builder.Services.AddOptionsWithValidateOnStart<Mail>();",
  "builder.Services.PostConfigure<Mail>(mail => { });",
  "builder.Services.Configure((Mail mail) => { });",
  "builder.Host.ConfigureServices((_, s) => s.Configure<global::Mail>(mail => { }));",
  'var mail = builder.Configuration.GetRequiredSection("Mail")?.Get<Mail>(o => o.BindNonPublicProperties = true);',
  "var mail = builder.Configuration.Get(typeof(Mail));",
  'var c = builder.Configuration; Mail mail = new(); c.Bind("Mail", mail);',
  'if (args.Length > 0) { builder.Configuration.GetSection("Mail").Bind(new Mail()); }',
  'builder.Build().MapGet("/", (Microsoft.Extensions.Options.IOptionsSnapshot<Mail> mail) => "");',
  "class Sender { IConfiguration Source { get; } Mail mail = new(); void Load() { Source.Bind(this.mail); } }",
])("start-up code binds settings: %s", async (code) => {
  const program = `var builder = WebApplication.CreateBuilder(args);\n${code}`;
  const { models } = await generated(
    { "Api.csproj": webProject, "Program.cs": program, "Models.cs": mail },
    { inputs: ["Api.csproj"] },
  );
  expect(models).toEqual(["Login"]);
});

test.each([
  "void Load(HttpContext context) { context.Features.Get<Mail>(); }",
  'void Load(IConfiguration configuration, ICache cache) { cache.Get<Mail>("mail"); }',
  "void Load(Mapper mapper) { mapper.Configure<Mail>(mail => { }); }",
  'void Load() { /* services.Configure<Mail>(x) */ Log("IOptions<Mail>"); }',
  "void Load(Microsoft.Extensions.Options.IOptions<Other.Mail> mail) { }",
])("other code binds none: %s", async (code) => {
  const other = `class Loader { ${code} } namespace Other { class Mail { } }`;
  const { models } = await generated({ "Loader.cs": other, "Models.cs": mail });
  expect(models).toEqual(["Login", "Mail"]);
});

test("a validator does not make a model of a settings class", async () => {
  const code = `using FluentValidation;
    class MailValidator : AbstractValidator<Mail> { public MailValidator() { RuleFor(m => m.Host).NotEqual("MARKER"); } }
    class Sender(IOptions<Mail> options);`;
  const { models, text, diagnostics } = await generated({ "Sender.cs": code, "Models.cs": mail });
  expect(models).toEqual(["Login"]);
  expect(text).not.toContain("MARKER");
  expect(diagnostics.filter(({ severity }) => severity !== "hint")).toEqual([]);
});

const environment = `
  import { Type } from "class-transformer";
  import { IsString, ValidateNested } from "class-validator";
  export class Database { @IsString() url = "MARKER-url"; }
  export class Environment {
    @IsString() KEY = "MARKER-key";
    @ValidateNested() @Type(() => Database) database: Database;
  }
  export class Login { @IsString() name: string; }`;
const imports = `
  import { ConfigModule, ConfigService, registerAs } from "@nestjs/config";
  import { plainToInstance } from "class-transformer";
  import { validateSync } from "class-validator";
  import { TypedConfigModule } from "nest-typed-config";
  import { Environment, Login } from "./models";`;

test.each([
  "function validate(config) { return validateSync(plainToInstance(Environment, config)); } ConfigModule.forRoot({ validate });",
  "ConfigModule.forRoot({ validate: (config) => Object.assign(new Environment(), config) });",
  'export default registerAs("app", () => check(load(), Environment));',
  "TypedConfigModule.forRoot({ schema: Environment });",
  "validateSync(plainToInstance(Environment, process.env));",
  "const all = { ...process.env }; plainToInstance(Environment, all);",
  "class Sender { constructor(config: ConfigService<Environment, true>) {} }",
])("NestJS code binds settings: %s", async (code) => {
  const files = { "package.json": "{}", "models.ts": environment, "setup.ts": imports + code };
  const { models, text, said } = await generated(files, { inputs: ["models.ts"] });
  expect(models).toEqual(["Login"]);
  expect(text).not.toContain("MARKER");
  expect(said("settings-left-out")).toEqual([expect.stringContaining("Database, Environment.")]);
});

test("one variable of the environment makes no settings class", async () => {
  const setup = `${imports} ConfigModule.forRoot({}); plainToInstance(Login, { name: process.env.NAME });`;
  const { models } = await generated({ "models.ts": environment, "setup.ts": setup });
  expect(models).toEqual(["Database", "Environment", "Login"]);
});

test("a NestJS settings class is a model if it is named or received", async () => {
  const setup = `${imports} plainToInstance(Environment, process.env);`;
  const files = { "models.ts": environment, "setup.ts": setup };
  expect((await generated(files, { models: ["Environment"] })).models).toEqual(["Database", "Environment"]);
  expect((await generated(files, { models: ["*"] })).models).toEqual(["Login"]);

  const controller = `import { Body, Controller, Put, ValidationPipe } from "@nestjs/common";
    import { Environment } from "./models";
    @Controller() export class Admin { @Put() put(@Body(new ValidationPipe()) body: Environment) {} }`;
  const { models, said } = await generated({ ...files, "admin.ts": controller });
  expect(models).toEqual(expect.arrayContaining(["Database", "Environment"]));
  expect(said("settings-left-out")).toEqual([]);
});
