// Who validates, and what the request need not supply. test/applications/ confirms each kind on a real server.
import { describe, expect, test } from "vitest";
import { apiFor, readApplication, webProject } from "./application.js";

const crate = `public record Crate { public int Id { get; set; } public string? Label { get; set; } }
  public class CrateValidator : AbstractValidator<Crate> {
    public CrateValidator() {
      RuleFor(x => x.Id).GreaterThan(0);
      RuleFor(x => x.Label).NotEmpty();
      RuleSet("Strict", () => RuleFor(x => x.Label).MaximumLength(3));
    }
  }`;
const registered = "services.AddControllers(); services.AddValidatorsFromAssemblyContaining<Program>();";
const validate = "new CrateValidator().Validate(body);";
const idError = "id: 'Id' must be greater than '0'.";
const labelError = "label: 'Label' must not be empty.";

describe("a member that the action sets before it validates", () => {
  test.each([
    `body.Id = 7; ${validate}`,
    "new CrateValidator().Validate(body with { Id = 7 });",
    `var copy = body; copy.Id = 7; ${validate}`,
    `Fill(body); ${validate} } void Fill(Crate crate) { crate.Id = 7;`,
    `if (Request.IsHttps) body.Id = 7; ${validate}`,
  ])("%s", async (action) => {
    const { errorsOf, diagnostics, program } = await readApplication({ types: crate + apiFor("Crate", action) });
    expect(errorsOf("Crate", { label: "a" })).toEqual([]);
    expect(errorsOf("Crate", {})).toEqual([labelError]);
    expect(diagnostics.filter(({ severity }) => severity !== "hint")).toMatchObject([{ code: "member-supplied" }]);
    expect(program.models[0].fields[0]).toMatchObject({ optional: true, whenBlank: { kind: "omitted" } });
  });

  test.each([`${validate} body.Id = 7;`, `if (Request.IsHttps) { body.Id = 7; return; } ${validate}`])(
    "is still validated in %s",
    async (action) => {
      const { errorsOf } = await readApplication({ types: crate + apiFor("Crate", action) });
      expect(errorsOf("Crate", { label: "a" })).toEqual([idError]);
    },
  );

  test("keeps the attributes that MVC has run before", async () => {
    const types =
      crate.replace("public int Id", "[Range(0, 9)] public int Id") + apiFor("Crate", `body.Id = 7; ${validate}`);
    const { errorsOf } = await readApplication({ types });
    expect(errorsOf("Crate", { id: 10, label: "a" })).toEqual(["id: The field Id must be between 0 and 9."]);
    expect(errorsOf("Crate", { id: 0, label: "a" })).toEqual([]);
  });
});

describe("ModelState", () => {
  const account =
    "public class Account { [Required] public string? Name { get; set; } [Required] public string? Secret { get; set; } }";
  const read = (action) =>
    readApplication({
      services: "services.AddControllersWithViews();",
      routes: "app.MapDefaultControllerRoute();",
      types: `${account} public class AccountController : Controller { [HttpPost] public bool Save(Account model) { ${action} } }`,
    });

  test.each([
    "ModelState.Remove(nameof(Account.Secret)); return ModelState.IsValid;",
    'ModelState.ClearValidationState("model.Secret"); return ModelState.IsValid;',
    'foreach (var key in new[] { "Secret" }) ModelState.Remove(key); return ModelState.ErrorCount == 0;',
    'ModelState["Secret"]!.Errors.Clear(); return ModelState.IsValid;',
    'model.Secret = "x"; ModelState.Clear(); return TryValidateModel(model);',
  ])("%s leaves the other member's rules", async (action) => {
    const { errorsOf } = await read(action);
    expect(errorsOf("Account", { Name: "a" })).toEqual([]);
    expect(errorsOf("Account", {})).toEqual(["name: The Name field is required."]);
  });

  test("what is cleared after the check, or in a branch that returns, changes nothing", async () => {
    const { errorsOf } = await read(
      "if (Request.IsHttps) { ModelState.Clear(); return true; } var valid = ModelState.IsValid; ModelState.Clear(); return valid;",
    );
    expect(errorsOf("Account", {})).toHaveLength(2);
  });

  test("is read by a filter that a convention adds", async () => {
    const { codes } = await readApplication({
      services: "services.AddControllersWithViews(o => o.Conventions.Add(new Checked()));",
      types: `${account} public class AccountController : Controller { [HttpPost] public void Save(Account model) { } }
        public class Checked : IControllerModelConvention { public void Apply(ControllerModel c) => c.Filters.Add(new Check()); }
        public class Check : ActionFilterAttribute {
          public override void OnActionExecuting(ActionExecutingContext c) { if (!c.ModelState.IsValid) c.Result = new BadRequestResult(); } }`,
    });
    expect(codes).toEqual([]);
  });

  test("an action that never reads it is warned of, and keeps the written rules", async () => {
    const { errorsOf, diagnostics } = await read("return true;");
    expect(diagnostics).toMatchObject([{ code: "rule-not-run", source: { line: 1 } }]);
    expect(errorsOf("Account", {})).toHaveLength(2);
  });
});

describe("a validator", () => {
  const filter = `public class Check<T>(IValidator<T> validator) : IAsyncActionFilter {
    public async Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next) {
      await validator.ValidateAndThrowAsync(context.ActionArguments.Values.OfType<T>().First());
    } }`;
  const service = `public interface ICrates { void Store(Crate crate); }
    public class Crates(IValidator<Crate> validator) : ICrates { public void Store(Crate crate) => validator.ValidateAndThrow(crate); }`;
  const controller = (attribute, parameter, code) => `[ApiController] public class CratesController : ControllerBase
    { [HttpPost("c")] ${attribute} public void Save(Crate body${parameter}) { ${code} } }`;

  test.each([
    ["an injected validator", controller("", ", IValidator<Crate> v", "v.Validate(body);")],
    ["a filter", filter + controller("[TypeFilter(typeof(Check<Crate>))]", "", "")],
    ["a service behind an interface", service + controller("", ", ICrates crates", "crates.Store(body);")],
  ])("is run by %s, if it is registered", async (_, types) => {
    expect((await readApplication({ services: registered, types: crate + types })).codes).toEqual([
      "validator-rule-set",
    ]);
    const { diagnostics } = await readApplication({ types: crate + types });
    expect(diagnostics.find(({ code }) => code === "rule-not-run").message).toContain(
      "its validator is not registered",
    );
  });

  test("that nothing calls stays on the client, with a warning", async () => {
    const { errorsOf, diagnostics } = await readApplication({ services: registered, types: crate + apiFor("Crate") });
    expect(diagnostics.find(({ code }) => code === "rule-not-run").message).toContain("nothing calls its validator");
    expect(errorsOf("Crate", { id: 1 })).toEqual([labelError]);
  });

  test("leaves MVC's implicit Required in place", async () => {
    const { errorsOf } = await readApplication({
      services: `${registered} services.AddFluentValidationAutoValidation();`,
      types: `public record Parcel(string Remark);
        public class ParcelValidator : AbstractValidator<Parcel> { public ParcelValidator() => RuleFor(x => x.Remark).MaximumLength(9); }
        ${apiFor("Parcel")}`,
    });
    expect(errorsOf("Parcel", {})).toEqual(["remark: The Remark field is required."]);
    expect(errorsOf("Parcel", { remark: "" })).toEqual([]);
  });

  test("stays on the server where the rule set is not known", async () => {
    const action = "new CrateValidator().Validate(body, o => o.IncludeRuleSets(Request.Path));";
    const { errorsOf, codes } = await readApplication({ types: crate + apiFor("Crate", action) });
    expect(codes).toContain("validator-selection-unknown");
    expect(errorsOf("Crate", {})).toEqual([]);
  });

  test("of several is the one that the action makes", async () => {
    const other = "public class Lax : AbstractValidator<Crate> { public Lax() => RuleFor(x => x.Label).NotEmpty(); }";
    const { errorsOf } = await readApplication({ types: crate + other + apiFor("Crate", "new Lax().Validate(body);") });
    expect(errorsOf("Crate", {})).toEqual([labelError]);
  });
});

describe("a minimal API", () => {
  const memo = "public record Memo(string Title, [MaxLength(3)] string? Tag);";
  const route = 'MapPost("/memos", (Memo memo) => Results.Ok())';
  const library = {
    "App.csproj": webProject('<ProjectReference Include="Lib/Lib.csproj" /><Compile Remove="Lib/**" />'),
    "Lib/Lib.csproj": webProject().replace(".Web", ""),
    "Lib/Memos.cs": `${memo} public static class Memos { public static void MapMemos(this IEndpointRouteBuilder r) => r.${route}; }`,
  };

  test.each([
    ["AddValidation()", { services: "", routes: `app.${route};`, types: memo }],
    [
      "AddValidation()",
      { services: "services.AddOpenIddict().AddValidation();", routes: `app.${route};`, types: memo },
    ],
    ["DisableValidation()", { routes: `var g = app.MapGroup(""); g.${route}; g.DisableValidation();`, types: memo }],
    ["not public", { routes: `app.${route};`, types: memo.replace("public ", "") }],
    ["a project that does not call", { routes: "app.MapMemos();", files: library }],
  ])("keeps the written rules and makes up none, with a warning of %s", async (cause, application) => {
    const { errorsOf, diagnostics } = await readApplication({ services: "services.AddValidation();", ...application });
    expect(diagnostics).toMatchObject([{ code: "rule-not-run", message: expect.stringContaining(cause) }]);
    expect(errorsOf("Memo", {})).toEqual([]);
    expect(errorsOf("Memo", { tag: "long" })).toHaveLength(1);
  });
});
