var app = WebApplication.Create();
using var scope = app.Services.CreateScope();

app.MapGet("/", (Unsent query) => query);
app.MapPost("/lambda", async Task<Results<Ok, NotFound>> (Body body, CancellationToken token) => { await <|>; });
app.MapGroup("/a").MapPut(Routes.For("b"), [Authorize] ([FromForm] List<Item> items, int id = 1) => items);
app.MapPost("/local", Local);
app.MapPatch("/static", Handlers.Change);
var held = (Body held) => held;
app.MapPost(pattern: "/variable", handler: held);
// app.MapPost("/comment", (Unsent body) => body);
app.Run();

static IResult Local(Body local) { return Results.Ok(); }

record Body(string Name);
record Item(string Name);
record Unsent(string Name);

class Handlers
{
    public record Patch(string Name);
    public static void Change(Patch patch) { }
    void Map(RouteGroupBuilder group) => group.MapPut(Change, "{id}");
}
