// The applications in test/applications/ confirm each kind of route on a real server. These are further spellings.
import { describe, expect, test } from "vitest";
import { programWith, readApplication, webProject } from "./application.js";

const note = "public class Note { [MaxLength(3)] public string? Text { get; set; } }";

async function endpointsOf({ types = "", ...application }) {
  return (await readApplication({ types: `${note}\n${types}`, ...application })).endpoints;
}

describe("controllers", () => {
  test.each([
    ["[HttpPost] public void Add(Note n) { }", ["POST /api/Notes"]],
    ['[HttpPut("{id:int}")] public void Edit(int id, Note n) { }', ["PUT /api/Notes/{id:int}"]],
    ['[HttpPost("~/top")] public void Add(Note n) { }', ["POST /top"]],
    ['[HttpPost("[action]")] public Task SaveAsync(Note n) => null;', ["POST /api/Notes/Save"]],
    ['[HttpPost, Route("a"), Route("b")] public void Add(Note n) { }', ["POST /api/Notes/a", "POST /api/Notes/b"]],
    ['[HttpPost, HttpPut("x")] public void Add(Note n) { }', ["POST /api/Notes", "PUT /api/Notes/x"]],
    [
      '[AcceptVerbs("POST", "PUT", Route = "x")] public void Add(Note n) { }',
      ["POST /api/Notes/x", "PUT /api/Notes/x"],
    ],
    [
      '[HttpPost(Paths.Add)] public void Add(Note n) { } static class Paths { public const string Add = "n" + "ew"; }',
      ["POST /api/Notes/new"],
    ],
    ["[NonAction] public void Add(Note n) { } void Hidden(Note n) { }", []],
  ])("%s", async (action, expected) => {
    const types = `[ApiController, Route("api/[controller]")] public class NotesController : ControllerBase { ${action} }`;
    expect(await endpointsOf({ types })).toEqual(expected.map((address) => `${address} json Note`));
  });

  test("the project's own attributes count as those that they extend", async () => {
    const types = `public class PostAttribute(string template) : HttpPostAttribute(template);
      public class OurApiAttribute : ApiControllerAttribute;
      [OurApi] public class NotesController : ControllerBase { [Post("notes")] public void Add(Note n) { } }`;
    expect(await endpointsOf({ types })).toEqual(["POST /notes json Note"]);
  });

  test("an attribute may work out its route, or implement MVC's interfaces", async () => {
    const types = `public class VersionedAttribute : Attribute, IRouteTemplateProvider, IApiBehaviorMetadata {
        public VersionedAttribute(int version, string resource) { Template = $"api/v{version}/{resource}"; }
        public string Template { get; }
      }
      public class V3Attribute(string resource = "[controller]") : VersionedAttribute(3, resource);
      public class ByIdAttribute : HttpPutAttribute { public ByIdAttribute() : this("id") { } ByIdAttribute(string name) : base("{" + name + "}") { } }
      [V3] public class NotesController : ControllerBase { [ById] public void Edit(Note n) { } }`;
    expect(await endpointsOf({ types })).toEqual(["PUT /api/v3/Notes/{id} json Note"]);
  });

  test("[ApiController] on the assembly holds for every controller", async () => {
    const files = { "Assembly.cs": "[assembly: ApiController]" };
    const types = 'public class NotesController : ControllerBase { [HttpPost("n")] public void Add(Note n) { } }';
    expect(await endpointsOf({ types, files })).toEqual(["POST /n json Note"]);
  });

  test("a class in the container is no model", async () => {
    const services = "services.AddControllers(); services.AddScoped<Clock>();";
    const types = `public class Clock { public int Offset { get; set; } }
      [ApiController] public class NotesController : ControllerBase { [HttpPost("n")] public void Add(Note n, Clock c) { } }`;
    expect(await endpointsOf({ services, types })).toEqual(["POST /n json Note"]);
  });

  test("a member with [FromBody] is the model of a parameter that gathers several sources", async () => {
    const types = `public class Edit { [FromRoute] public int Id { get; set; } [FromBody] public Note Body { get; set; } = null!; }
      [ApiController] public class NotesController : ControllerBase { [HttpPut("n/{id}")] public void Put(Edit e) { } }`;
    expect(await endpointsOf({ types })).toEqual(["PUT /n/{id} json Note"]);
  });

  test("under a base class from a package, the client takes both bindings", async () => {
    const types = 'public class NotesController : PackageController { [HttpPost("n")] public void Add(Note n) { } }';
    const { endpoints, errorsOf } = await readApplication({ types: note + types });
    expect(endpoints).toEqual(["POST /n json Note"]);
    expect(errorsOf("Note", { text: 12 })).toEqual([]);
    expect(errorsOf("Note", { text: "long" })).toHaveLength(1);
  });
});

describe("minimal APIs", () => {
  const handler = "(Note note) => Results.Ok()";
  test.each([
    [
      `var v1 = app.MapGroup("/v1"); v1.MapGroup("notes").WithTags("x").MapPost("/", ${handler});`,
      "",
      ["POST /v1/notes"],
    ],
    [`const string root = "api"; app.MapPut($"{root}/notes/{{id}}", ${handler});`, "", ["PUT /api/notes/{id}"]],
    [`app.MapMethods("/n", [HttpMethods.Post, "put"], ${handler});`, "", ["POST /n", "PUT /n"]],
    [`foreach (var path in new[] { "/a", "/b" }) app.MapPost(path, ${handler});`, "", ["POST /a", "POST /b"]],
    ['app.MapPost("/n", Add); static IResult Add(Note note) => Results.Ok();', "", ["POST /n"]],
    [`if (false) app.MapPost("/never", ${handler});`, "", []],
    [
      "",
      `static class Unused { public static void Map(this IEndpointRouteBuilder r) => r.MapPost("/n", ${handler}); }`,
      [],
    ],
    [
      'app.MapGroup("/api").MapCrud<Note>("notes");',
      `static class Crud { public static void MapCrud<T>(this IEndpointRouteBuilder r, string name) => r.MapPost("/" + name, (T body) => 1); }`,
      ["POST /api/notes"],
    ],
    [
      "foreach (var type in typeof(Group).Assembly.GetTypes()) if (Activator.CreateInstance(type) is Group g) g.Map(app.MapGroup(g));",
      `abstract class Group { public abstract void Map(RouteGroupBuilder group); }
       class Notes : Group { public override void Map(RouteGroupBuilder group) => group.MapPost(Add, "new"); int Add(Note note) => 1; }
       static class Routes {
         public static RouteGroupBuilder MapGroup(this WebApplication app, Group g) => app.MapGroup($"/api/{g.GetType().Name}");
         public static void MapPost(this IEndpointRouteBuilder r, Delegate handler, string pattern = "") => r.MapPost(pattern, handler);
       }`,
      ["POST /api/Notes/new"],
    ],
    [
      'app.MapGroup("/v2").MapNotes();',
      `static class Routes { extension(IEndpointRouteBuilder r) { public void MapNotes() { r.MapPost("/n", ${handler}); } } }`,
      ["POST /v2/n"],
    ],
    [`app.MapPost("/n", (Note note) => { await <|>; });`, "", ["POST /n"]],
    [
      "app.MapCarter();",
      `class Notes : ICarterModule { public void AddRoutes(IEndpointRouteBuilder r) => r.MapPost("/n", ${handler}); }`,
      ["POST /n"],
    ],
  ])("%s %s", async (routes, types, expected) => {
    const endpoints = await endpointsOf({ services: "services.AddValidation();", routes, types });
    expect(endpoints).toEqual(expected.map((address) => `${address} json Note`));
  });

  test("a route from the configuration is reported", async () => {
    const routes = `app.MapGroup(builder.Configuration["Prefix"]).MapPost("/n", ${handler});`;
    const { endpoints, codes } = await readApplication({ services: "services.AddValidation();", routes, types: note });
    expect(endpoints).toEqual(["POST /{?}/n json Note"]);
    expect(codes).toEqual(["route-unknown"]);
  });
});

test("a page's route comes from its .cshtml file, and its fields are its bound properties", async () => {
  const { endpoints, errorsOf } = await readApplication({
    services: "services.AddRazorPages();",
    routes: "app.MapRazorPages();",
    types: `public class Poll : PageModel {
      [BindProperty, Required] public string? Answer { get; set; }
      public string Question { get; set; } = null!;
      public void OnGet() { }
      public bool OnPostSendAsync() => ModelState.IsValid;
    }`,
    files: { "Areas/Fun/Pages/Polls/Ask.cshtml": '@page "{id:int}"\n@model Poll' },
  });
  expect(endpoints).toEqual(["POST /Fun/Polls/Ask/{id:int}?handler=Send form Poll"]);
  expect(errorsOf("Poll", { Answer: "Blue" })).toEqual([]);
  expect(errorsOf("Poll", {})).toEqual(["Answer: The Answer field is required."]);
});

test.each(["Microsoft.AspNetCore.Cryptography.KeyDerivation", "Microsoft.AspNet.WebApi.Client"])(
  "a site with only System.Web.Mvc controllers is MVC 5, beside the package %s",
  async (name) => {
    const project = `<Project><PropertyGroup><TargetFrameworkVersion>v4.7.2</TargetFrameworkVersion></PropertyGroup><ItemGroup>
      <PackageReference Include="Microsoft.AspNet.Mvc" /><PackageReference Include="${name}" /><Compile Include="Types.cs" />
    </ItemGroup></Project>`;
    const types = `using System.ComponentModel.DataAnnotations; using System.Web.Mvc; ${note.replace("?", "")}
      public class NotesController : Controller { [HttpPost] public ActionResult Save(Note note) => View(note); }`;
    const { endpoints, inspection } = await readApplication({
      types,
      files: { "App.csproj": project },
      inputs: ["App.csproj"],
    });
    expect(endpoints).toEqual(["POST /Notes/Save form Note"]);
    expect(inspection.models[0].server).toMatchObject({ profile: "mvc5", options: { naming: "none" } });
  },
);

test("a tool that refers to the server's library serves none of its endpoints", async () => {
  const reference = '<ProjectReference Include="../Lib/Lib.csproj" />';
  const { endpoints } = await readApplication({
    files: {
      "Lib/Lib.csproj": webProject().replace(".Web", ""),
      "Lib/Notes.cs": `${note} [ApiController] public class NotesController : ControllerBase { [HttpPost("n")] public void Add(Note n) { } }`,
      "Web/Web.csproj": webProject(reference),
      "Web/Program.cs": programWith("services.AddControllers().AddNewtonsoftJson();"),
      "Tool/Tool.csproj": webProject(reference).replace(".Web", ""),
      "Tool/Program.cs": 'Console.WriteLine("migrated");',
    },
    inputs: ["Web/Web.csproj", "Tool/Tool.csproj"],
  });
  expect(endpoints).toEqual(["POST /n json Note"]);
});

test("a host that is not known is named, and nothing is required implicitly under it", async () => {
  const { diagnostics, errorsOf } = await readApplication({
    services: "",
    routes: "",
    types: "public class Note { [MaxLength(3)] public string Text { get; set; } = null!; }",
    files: { "App.csproj": webProject('<PackageReference Include="WolverineFx.Http" />') },
  });
  expect(diagnostics).toMatchObject([{ code: "host-unknown", message: expect.stringContaining("Wolverine") }]);
  expect(errorsOf("Note", {})).toEqual([]);
});

test("a module that the server loads at run time does not serve their common library again", async () => {
  const library = (inside) => webProject(inside).replace(".Web", ".Razor");
  const reference = '<ProjectReference Include="../Lib/Lib.csproj" />';
  const controller = (name) => `[ApiController] public class ${name}Controller : ControllerBase
    { [HttpPost("${name}")] public void Add(Note n) { } }`;
  const { endpoints } = await readApplication({
    files: {
      "Lib/Lib.csproj": library(),
      "Lib/Notes.cs": note + controller("Common"),
      "Web/Web.csproj": webProject(reference),
      "Web/Program.cs": programWith("services.AddControllers();"),
      "Module/Module.csproj": library(reference),
      "Module/Extra.cs": controller("Extra"),
    },
    inputs: ["Web/Web.csproj", "Module/Module.csproj"],
  });
  expect(endpoints).toEqual(["POST /Common json Note", "POST /Extra json Note"]);
});

test.each([
  [
    "a group around the controllers",
    'app.MapGroup("/api").MapControllers();',
    '[ApiController] public class NotesController { [HttpPost("/n")] public void Add(Note n) { } }',
    ["POST /api/n json Note"],
  ],
  [
    "a model with a file",
    undefined,
    `public class Scan { public IFormFile? Page { get; set; } }
      [ApiController] public class ScansController { [HttpPost("/s")] public void Add(Scan s) { } }`,
    ["POST /s form Scan"],
  ],
  [
    "services under [AsParameters]",
    'app.MapGet("/n", ([AsParameters] Tools tools) => 1);',
    "public class Tools { public ILogger<Tools> Log { get; set; } }",
    [],
  ],
  ["a format", 'app.MapPost(string.Format("/{0}/{{id}}", "n"), (Note n) => 1);', "", ["POST /n/{id} json Note"]],
  [
    "a scan that calls static methods",
    `foreach (var type in typeof(Program).Assembly.GetExportedTypes().Where(t => t.IsAssignableTo(typeof(IGroup)))) {
      var prefix = type.GetProperty("Prefix")?.GetValue(null) as string ?? $"/api/{type.Name}";
      type.GetMethod("Map")!.Invoke(null, [app.MapGroup(prefix)]);
    }`,
    `public interface IGroup { }
      public class Notes : IGroup { public static void Map(RouteGroupBuilder g) => g.MapPost("new", (Note n) => 1); }
      public class Drafts : IGroup {
        public static string Prefix => "/d";
        public static void Map(RouteGroupBuilder g) => g.MapPut("{id}", (Note n) => 1);
      }`,
    ["POST /api/Notes/new json Note", "PUT /d/{id} json Note"],
  ],
])("%s", async (_, routes, types, expected) => {
  const { endpoints } = await readApplication({
    services: "services.AddControllers(); services.AddValidation();",
    routes,
    types: note + types,
  });
  expect(endpoints).toEqual(expected);
});
