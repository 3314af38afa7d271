import { expect, test } from "vitest";
import { read } from "../../../compiler/index.js";
import { folderWith, generateAndLoad } from "../../support/generate.js";

const header = "#nullable enable\nusing System.ComponentModel.DataAnnotations;\n";
const inputOf = (code) => ({ cwd: folderWith({ "Models.cs": header + code }), inputs: ["Models.cs"] });
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

test.each([
  ["Microsoft.AspNetCore.RateLimiting", 'EnableRateLimiting("slow")'],
  ["Microsoft.AspNetCore.Mvc", "IgnoreAntiforgeryTokenAttribute"],
  ["Microsoft.AspNetCore.Mvc", "TypeFilter<Audit>"],
  ["Microsoft.AspNetCore.Identity", "ProtectedPersonalData"],
  ["System.Web.Mvc", "ValidateInput(false)"],
  ["System.Web.Script.Serialization", "ScriptIgnore"],
  ["FastEndpoints", "HideFromDocs"],
  ["MongoDB.Bson.Serialization.Attributes", "BsonId"],
  ["System", "Swashbuckle.AspNetCore.Annotations.SwaggerSchema"],
])("with %s, [%s] is no rule", async (namespace, attribute) => {
  const code = `using ${namespace};\n[${attribute}] public class A { [Required] public string? B { get; set; } }`;
  expect(codesOf(await read(inputOf(code)))).toEqual([]);
});

test.each([
  "JsonText",
  'FromList("a", "b")',
  "BindLength(3)",
  "CurrencyConverter",
  "NotNull",
  "BsonId",
  "System.Web.Security.MembershipPassword",
  "Microsoft.Practices.Rules.Positive",
])("[%s] from a package is reported, alone or beside a rule", async (attribute) => {
  const result = await read(
    inputOf(`using Acme.Rules;
      public class Beside { [MaxLength(9)] public string? A { get; set; } [${attribute}] public string? B { get; set; } }
      public class Alone { [${attribute}] public string? B { get; set; } }
      [${attribute}] public class Whole { public string? B { get; set; } }
      public record Positional([${attribute}] string? B);`),
  );
  const reported = result.diagnostics.filter(({ code }) => code === "attribute-unknown");
  expect(reported.map(({ source }) => source.line)).toEqual([4, 5, 6, 7]);
});

test("a package's attribute makes no model of what holds no data", async () => {
  const { program } = await read(
    inputOf(`using Acme; using Microsoft.AspNetCore.Mvc;
      public class Login { [Required] public string? Name { get; set; } }
      [Migration(3)] public class AddColumn { public void Up() { } }
      [Service] public class Mailer { [Traced] public string Host { get; } = ""; }
      [Audited] public class HomeController : Controller { public string? Title { get; set; } }`),
  );
  expect(program.models.map(({ name }) => name)).toEqual(["Login"]);
});

test.each([
  ["Microsoft.AspNetCore.Mvc.RazorPages", "PageModel"],
  ["Microsoft.AspNetCore.Components", "ComponentBase"],
  ["Microsoft.AspNetCore.Identity", "IdentityUser"],
  ["Microsoft.AspNetCore.Identity", "IdentityRole<Guid>"],
  ["Microsoft.AspNet.Identity.EntityFramework", "IdentityUser"],
])("nobody is asked for the assembly of %s.%s, or of a select list", async (namespace, base) => {
  const code = `using ${namespace}; using Microsoft.AspNetCore.Mvc; using Microsoft.AspNetCore.Mvc.Rendering;
    public class Quiz : ${base} {
      [BindProperty, Required] public string? Answer { get; set; }
      [BindProperty] public List<SelectListItem> Choices { get; set; } = [];
      [BindProperty] public SelectList? Levels { get; set; }
    }`;
  expect(codesOf(await read(inputOf(code)))).toEqual([]);
});

test("an heir of IdentityUser has its members", async () => {
  const { js, diagnostics } = await generateAndLoad(
    inputOf(`public class Member : Microsoft.AspNetCore.Identity.IdentityUser<int> {
      [EmailAddress] public override string? Email { get; set; }
    }`),
  );
  const failing = (body) => js.validateMember(body).errors.map(({ path }) => String(path));
  expect(diagnostics).toEqual([]);
  expect(failing({ id: 3, email: "a@b.c", userName: null })).toEqual([]);
  expect(failing({ email: "a" })).toEqual(["email"]);
  expect(failing({ id: "three" })).toEqual(["id"]);
});
