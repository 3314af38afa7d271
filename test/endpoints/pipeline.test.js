// Filters, behaviours and copies between a request and its rules. Each kind was confirmed on ASP.NET Core 10.
import { describe, expect, test } from "vitest";
import { readApplication } from "./application.js";

const note = `public interface IOwned { string? Owner { get; set; } } public interface ISkipped { }
  public class Note : IOwned { public string? Text { get; set; } public string? Owner { get; set; } }
  public class NoteValidator : AbstractValidator<Note> {
    public NoteValidator() { RuleFor(x => x.Text).NotEmpty(); RuleFor(x => x.Owner).NotEmpty(); }
  }`;
const scan = "services.AddValidatorsFromAssemblyContaining<Program>();";
const textError = "text: 'Text' must not be empty.";
const ownerError = "owner: 'Owner' must not be empty.";

describe("a member is supplied before the validator runs", () => {
  const filters = `class Check<T>(IValidator<T> validator) : IEndpointFilter {
      public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext c, EndpointFilterDelegate next) =>
        validator.Validate(c.Arguments.OfType<T>().First()).IsValid ? await next(c) : Results.BadRequest();
    }
    class Stamp : IEndpointFilter {
      public ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext c, EndpointFilterDelegate next) {
        foreach (var owned in c.Arguments.OfType<IOwned>()) owned.Owner = "me";
        return next(c);
      }
    }`;
  const handler = (code) =>
    `(Note note, IValidator<Note> validator) => { ${code}; validator.ValidateAndThrow(note); })`;
  test.each([
    "(Note note) => 1).AddEndpointFilter<Stamp>().AddEndpointFilter<Check<Note>>()",
    '(Note note) => 1).AddEndpointFilter((c, next) => { c.GetArgument<Note>(0).Owner = "me"; return next(c); }).AddEndpointFilter<Check<Note>>()',
    handler('(note.Owner, _) = ("me", 1)'),
    handler('typeof(Note).GetProperty("Owner")!.SetValue(note, "me")'),
    handler('note = new Note { Text = note.Text, Owner = "me" }'),
    '(List<Note> notes, IValidator<Note> v) => { foreach (var note in notes) { note.Owner = "me"; v.ValidateAndThrow(note); } })',
  ])("%s", async (rest) => {
    const routes = `app.MapPost("/notes", ${rest};`;
    const { errorsOf, codes } = await readApplication({ services: scan, routes, types: note + filters });
    expect([errorsOf("Note", {}), codes]).toEqual([[textError], ["member-supplied"]]);
  });
});

describe("MediatR's behaviours", () => {
  const behaviours = `class Check<T, R>(IEnumerable<IValidator<T>> validators) : IPipelineBehavior<T, R> {
      readonly List<IValidator<T>> all = [.. validators];
      public Task<R> Handle(T request, RequestHandlerDelegate<R> next, CancellationToken token) {
        if (request is ISkipped) return next();
        if (all.Select(each => each.Validate(new ValidationContext<T>(request))).Any(result => !result.IsValid)) throw new Exception();
        return next();
      }
    }
    class Stamp<T, R> : IPipelineBehavior<T, R> {
      public Task<R> Handle(T request, RequestHandlerDelegate<R> next, CancellationToken token) {
        if (request is IOwned owned) owned.Owner = "me";
        return next();
      }
    }`;
  const read = (order, types = note, request = "note") =>
    readApplication({
      services: `${scan} services.AddMediatR(c => { ${order.map((name) => `c.AddOpenBehavior(typeof(${name}<,>));`).join("")} });`,
      routes: `app.MapPost("/notes", (Note note, ISender sender) => sender.Send(${request}));`,
      types: types + behaviours,
      select: "received",
    });

  test.each([
    [["Stamp", "Check"], note, [textError], ["member-supplied"]],
    [["Check", "Stamp"], note, [textError, ownerError], []],
    [["Stamp", "Check"], note.replace(": IOwned", ""), [textError, ownerError], []],
    [["Check"], note.replace(": IOwned", ": ISkipped"), [textError, ownerError], ["rule-not-run"]],
  ])("run as registered, on the types that they test for: %j (%#)", async (order, types, errors, expected) => {
    const { errorsOf, codes } = await read(order, types);
    expect([errorsOf("Note", {}), codes]).toEqual([errors, expected]);
  });

  test.each(["new AddNote(note.Text)", "note.Adapt<AddNote>()"])("the rules of %s are not lost", async (request) => {
    const types = `public record Note(string? Text); public record AddNote(string? Text);
      public class AddNoteValidator : AbstractValidator<AddNote> { public AddNoteValidator() => RuleFor(x => x.Text).NotEmpty(); }`;
    const { errorsOf, codes } = await read(["Check"], types, request);
    expect([errorsOf("AddNote", {}), codes]).toEqual([[textError], ["rules-on-copy"]]);
  });
});

describe("MVC", () => {
  const memo = `public class Memo { [Required] public string? Title { get; set; } [Required] public string? Owner { get; set; } }
    public class DropAttribute(string key) : ActionFilterAttribute {
      public override void OnActionExecuting(ActionExecutingContext context) => context.ModelState.Remove(key);
    }
    public class ByHandAttribute : Attribute, IActionModelConvention {
      public void Apply(ActionModel action) =>
        action.Filters.Remove(action.Filters.First(each => each.GetType().Name == "ModelStateInvalidFilterFactory"));
    }`;
  const verdict = "return ModelState.IsValid ? Ok() : BadRequest();";
  const read = (onClass, onAction, parameter, code) =>
    readApplication({
      types: `${memo} ${onClass} public class MemosController : Controller {
        [HttpPost("/memos")] ${onAction} public async Task<IActionResult> Add(${parameter}) { ${code} } }`,
    });
  const failing = ({ js }) => js.validateMemo({}).errors.map(({ path }) => path.toLowerCase());

  test.each([
    ["", '[Drop("Owner")]', verdict, ["title"]],
    ["[ApiController]", '[Drop("Owner")]', verdict, ["title", "owner"]],
    ["[ApiController]", '[Drop("Owner", Order = -3000)]', verdict, ["title"]],
    ["[ApiController]", "[ByHand]", `ModelState.Remove("Owner"); ${verdict}`, ["title"]],
    ["", "", `if (ModelState.TryGetValue("Owner", out var entry)) entry.Errors.Clear(); ${verdict}`, ["title"]],
    [
      "",
      "",
      "return ModelState.Values.SelectMany(each => each.Errors).Any() ? BadRequest() : Ok();",
      ["title", "owner"],
    ],
  ])("%s %s %s", async (onClass, onAction, code, paths) => {
    const application = await read(onClass, onAction, "Memo memo", code);
    expect(failing(application)).toEqual(paths);
    expect(application.codes).not.toContain("rule-not-run");
  });

  test("binds the members that TryUpdateModelAsync lists", async () => {
    const code = 'var memo = Load(); return await TryUpdateModelAsync<Memo>(memo, "", x => x.Title) ? Ok() : View();';
    const application = await read("", "", "", code);
    expect(application.endpoints).toEqual(["POST /memos form Memo"]);
    expect([failing(application), application.codes]).toEqual([["title"], ["member-supplied"]]);
  });

  test("gives each handler of a page with two forms only its own", async () => {
    const handler = (name) =>
      `public IActionResult OnPost${name}() { ModelState.Clear(); TryValidateModel(${name}, "${name}"); ${verdict} }`;
    const { endpoints, codes } = await readApplication({
      types: `${memo} public class Tag { [Required] public string? Name { get; set; } }
        public class DeskModel : PageModel {
          [BindProperty] public Memo Memo { get; set; } [BindProperty] public Tag Tag { get; set; }
          ${handler("Memo")} ${handler("Tag")} }`,
    });
    expect(endpoints).toEqual(["POST /Desk?handler=Memo form Memo", "POST /Desk?handler=Tag form Tag"]);
    expect(codes).toEqual([]);
  });
});

test.each([
  ["Validator<Note>", "", "", []],
  ["AbstractValidator<Note>", "", "", ["rule-not-run"]],
  ["AbstractValidator<Note>", "o => o.IncludeAbstractValidators = true", "", []],
  ["Validator<Note>", "", "DontThrowIfValidationFails();", ["rule-not-run"]],
  ["Validator<Note>", "", "RequestBinder(new NoteBinder());", ["member-supplied"]],
  ["Validator<Note>", "", "", ["member-supplied"], '"/notes/{@o}", x => new { x.Owner }'],
])("FastEndpoints: %s %s %s", async (base, options, configuration, expected, route = '"/notes"') => {
  const { codes } = await readApplication({
    services: `services.AddFastEndpoints(${options});`,
    routes: "app.UseFastEndpoints();",
    types: `using FastEndpoints; ${note.replace("AbstractValidator<Note>", base)}
      class AddNote : Endpoint<Note> { public override void Configure() { Post(${route}); ${configuration} } }`,
  });
  expect(codes).toEqual(expected);
});
