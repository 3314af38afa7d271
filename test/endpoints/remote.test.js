// Where remote rules ask. test/forms/browser/remote.live.test.js compares such addresses with those that the server renders.
import { expect, test } from "vitest";
import { readApplication } from "./application.js";

const routes = `app.MapControllerRoute("areas", "{area:exists}/{controller}/{action}");
  app.MapControllerRoute("fixed", "free", new { controller = "Names", action = "Free" });
  app.MapGet("/minimal/free", (string value) => true).WithName("minimal");
  app.MapDefaultControllerRoute();`;

const controllers = `
  public class NamesController : Controller {
    public bool Free(string value) => true;
    public bool TakenAsync(string value) => true;
    [ActionName("Renamed"), HttpGet("checks/renamed/{id?}")] public bool Other(string value) => true;
    [HttpGet("by-get"), HttpPut("by-put", Name = "[controller]_put")] public bool Either(string value) => true;
    [HttpPost] public bool Posted(string value) => true;
    [HttpGet("{tenant}/free")] public bool InTenant(string value) => true;
    [HttpGet("{language=en}/free")] public bool InLanguage(string value) => true;
  }
  namespace Admin {
    [Area("Admin")] public class NamesController : Controller { public bool Free(string value) => true; }
    [Area("Admin")] public class CodesController : Controller { public bool Free(string value) => true; }
  }`;

const files = {
  "Pages/Lookup.cshtml": '@page "/find/name"',
  "Pages/Shop/Index.cshtml": '@page "{handler?}"',
  "Pages/Shop/Edit.cshtml": '@page "{id:int}"',
  "Areas/Admin/Pages/Users.cshtml": "@page",
};

const sure = [
  ['Remote("Free", "Names")', "GET /free"],
  ['Remote("taken", "names")', "GET /Names/Taken"],
  ['Remote("Renamed", "Names")', "GET /checks/renamed"],
  ['Remote("Either", "Names", HttpMethod = "put")', "PUT /by-put"],
  ['Remote("InLanguage", "Names")', "GET /en/free"],
  ['Remote("Free", "Names", "Admin")', "GET /Admin/Names/Free"],
  ['System.Web.Mvc.Remote("Free", "Names", System.Web.Mvc.AreaReference.UseRoot)', "GET /free"],
  ['System.Web.Mvc.Remote("Free", "Codes", System.Web.Mvc.AreaReference.UseCurrent)', "GET /Admin/Codes/Free"],
  ['Remote("Free", "Codes")', "GET /Admin/Codes/Free"],
  ['Remote("Names_put", HttpMethod = "PUT")', "PUT /by-put"],
  ['Remote("fixed")', "GET /free"],
  ['Remote("minimal")', "GET /minimal/free"],
  ['PageRemote(PageName = "/Lookup", PageHandler = "Check")', "GET /find/name?handler=Check"],
  ['PageRemote(PageName = "./Lookup")', "GET /find/name"],
  ['PageRemote(PageName = "/Shop/Index", PageHandler = "Check")', "GET /Shop/Check"],
  ['PageRemote(PageName = "/Users", PageHandler = "Check")', "GET /Admin/Users?handler=Check"],
  ['PageRemote(PageHandler = "Check", HttpMethod = "POST")', "POST ?handler=Check"],
];

const unsure = [
  ['Remote("Other", "Names")', "has no action Names.Other"],
  ['Remote("Free", "Codes", null)', "has no action Codes.Free"],
  ['Remote("Posted", "Names")', "does not take GET"],
  ['Remote("InTenant", "Names")', "/{tenant}/free needs a value"],
  ['Remote("Free", null)', "from the page that shows the form"],
  ['Remote("areas")', "from the page that shows the form"],
  ['Remote("nowhere")', 'no route named "nowhere"'],
  ['PageRemote(PageName = "/Shop/Edit")', "/Shop/Edit/{id:int} needs a value"],
  ['PageRemote(PageName = "/Gone")', "has no page /Gone"],
];

const modelWith = (attributes) =>
  `public class SignUp { ${attributes.map((each, index) => `[${each}] public string? F${index} { get; set; }`).join("\n")} }`;

function outcomesOf({ program }) {
  const { fields, rules } = program.models.find(({ name }) => name === "SignUp");
  return fields.map(({ name, remote }) => {
    const reason = rules.find(({ field }) => field === name).serverOnly?.message;
    return remote.url === undefined ? reason : `${remote.method} ${remote.url}`;
  });
}

test("an address is that of the endpoint which the rule names, or is reported", async () => {
  const types = modelWith([...sure, ...unsure].map(([attribute]) => attribute)) + controllers;
  expect(outcomesOf(await readApplication({ routes, types, files }))).toEqual([
    ...sure.map(([, address]) => address),
    ...unsure.map(([, reason]) => expect.stringContaining(reason)),
  ]);
});

const saving = (name, area) =>
  `${area} public class ${name}Controller : Controller { public void Save(SignUp form) {} }`;

test.each([
  ["the area of the action that takes the model", { more: saving("A", '[Area("Admin")]') }, "GET /Admin/Names/Free"],
  ["two such areas", { more: saving("A", '[Area("Admin")]') + saving("B", "") }, "several areas"],
  ["a transformer", { routes: 'app.MapControllerRoute("a", "{controller:slugify}/{action}");' }, "transformer"],
  [
    "a convention",
    { services: "services.AddControllers(o => o.Conventions.Add(new RouteTokenTransformerConvention(null)));" },
    "convention",
  ],
])("%s", async (_, { more = "", ...application }, expected) => {
  const types = modelWith(['Remote("Free", "Names")']) + more + controllers;
  expect(outcomesOf(await readApplication({ routes, types, ...application }))[0]).toContain(expected);
});

test("an additional field that the model lacks is reported, unless it is the token", async () => {
  const rule = 'Remote("Free", "Names", AdditionalFields = "f1, Tenant, __RequestVerificationToken")';
  const { program, diagnostics } = await readApplication({
    routes,
    types: modelWith([rule, "Required"]) + controllers,
  });
  expect(program.models[0].fields[0].remote).toMatchObject({
    additionalFields: ["f1"],
    additionalInputs: ["Tenant", "__RequestVerificationToken"],
  });
  expect(diagnostics.filter(({ code }) => code === "remote-field-unknown")).toMatchObject([
    { message: expect.stringContaining('"Tenant"') },
  ]);
});
