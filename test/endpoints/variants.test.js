// Where endpoints differ about a model, and the settings that choose and correct models.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { apiFor, programWith, readApplication, webProject } from "./application.js";

const booking = `public enum Room { Single, Double }
  public class Address { [MinLength(2)] public string? City { get; set; } public int Floor { get; set; } }
  public class Booking {
    [Required] public string? Name { get; set; }
    [MinLength(3)] public string? Note { get; set; }
    [Range(1, 9)] public int Guests { get; set; }
    public Room Room { get; set; }
    [MinLength(1)] public List<int>? Nights { get; set; }
    public Address? Address { get; set; }
  }
  public class DeskController : Controller {
    [HttpPost] public bool Post(Booking booking) => ModelState.IsValid;
    [HttpPost] public bool Send([FromBody] Booking booking) => ModelState.IsValid;
    [HttpPut] public bool SendAgain([FromBody] Booking booking) => ModelState.IsValid;
  }`;
const site = {
  services: "services.AddControllersWithViews();",
  routes: "app.MapDefaultControllerRoute();",
  types: booking,
};

describe("a model that is taken as JSON and as a form", () => {
  test("has exports for each way, named after its first action", async () => {
    const { endpoints, inspection } = await readApplication(site);
    expect(endpoints).toEqual([
      "POST /Desk/Post/{id?} form BookingForDeskPost",
      "POST /Desk/Send/{id?} json BookingForDeskSend",
      "PUT /Desk/SendAgain/{id?} json BookingForDeskSend",
    ]);
    const profiles = Object.fromEntries(inspection.models.map(({ name, server }) => [name, server.profile]));
    expect(profiles).toMatchObject({ BookingForDeskPost: "form", BookingForDeskSend: "api" });
    expect(inspection.summary.rules).toBe(5);
  });

  test("rejects under its own name only what both reject", async () => {
    const { js, errorsOf } = await readApplication(site);
    const value = fc.constantFrom(
      null,
      "",
      " ",
      "a",
      "abc",
      "1,000",
      "Double",
      " 2 ",
      0,
      1,
      7,
      1.5,
      true,
      [],
      [1],
      ["x"],
    );
    const address = fc.oneof(value, fc.record({ city: value, floor: value }, { requiredKeys: [] }));
    const changes = fc.record(
      { name: value, note: value, guests: value, room: value, nights: value },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(changes, fc.option(address, { nil: undefined }), fc.nat(4), (all, held, kept) => {
        const body = {
          name: "a",
          guests: 1,
          address: held,
          ...Object.fromEntries(Object.entries(all).slice(kept, kept + 1)),
        };
        const isAccepted = js.validateBookingForDeskPost(body).valid || js.validateBookingForDeskSend(body).valid;
        return !isAccepted || js.validateBooking(body).valid;
      }),
      { seed: 1, numRuns: 3000 },
    );
    expect(errorsOf("Booking", { name: "", note: "ab", guests: 10, address: { city: "a" } })).toHaveLength(4);
    expect(errorsOf("Booking", { name: "a", guests: "x" })).toEqual([
      "guests: The field Guests must be a whole number.",
    ]);
  });

  test("takes the config's rules in every variant", async () => {
    const { errorsOf } = await readApplication({ ...site, rules: { "Booking.name.Required": { message: "Who?" } } });
    expect(errorsOf("BookingForDeskPost", { guests: 1 })).toEqual(["name: Who?"]);
  });

  test("has one way under a profile that the config gives", async () => {
    const { inspection } = await readApplication({ ...site, dotnet: { profile: "form" } });
    expect(inspection.models.map(({ name }) => name)).toEqual(["Address", "Booking"]);
  });
});

test("each application of a solution has its own options, also for the models that no endpoint receives", async () => {
  const gift = (name) =>
    `public enum ${name}Wrap { Paper } public class ${name} { [Required] public ${name}Wrap? Wrap { get; set; } }`;
  const { errorsOf } = await readApplication({
    files: {
      "A/A.csproj": webProject(),
      "A/Program.cs": programWith("services.AddControllers();") + gift("Notice"),
      "B/B.csproj": webProject(),
      "B/Program.cs":
        programWith(
          "services.AddControllers().AddJsonOptions(o => o.JsonSerializerOptions.Converters.Add(new JsonStringEnumConverter()));",
        ) + gift("Gift"),
    },
    inputs: ["A/A.csproj", "B/B.csproj"],
  });
  expect(errorsOf("Gift", { wrap: "Paper" })).toEqual([]);
  expect(errorsOf("Notice", { wrap: "Paper" })).toHaveLength(1);
});

describe("the config", () => {
  const types = `public class Line { [Range(1, 9)] public int Count { get; set; } }
    public class Order { public string FirstName { get; set; } = null!; public List<Line>? Lines { get; set; } }
    public class Entity { [Required] public string? LastName { get; set; } }
    ${apiFor("Order")}`;

  test('select "received" keeps what endpoints receive and hold, and names the rest', async () => {
    const { inspection, diagnostics } = await readApplication({ types, select: "received" });
    expect(inspection.models.map(({ name }) => name)).toEqual(["Line", "Order"]);
    expect(diagnostics).toMatchObject([{ code: "not-received", message: expect.stringContaining("Entity") }]);
  });

  test("dotnet.models holds for the models that it matches alone", async () => {
    const { errorsOf, codes } = await readApplication({ types, dotnet: { models: { "Ord*": { splitLabels: true } } } });
    expect(errorsOf("Order", {})).toEqual(["firstName: The First Name field is required."]);
    expect(errorsOf("Entity", {})).toEqual(["lastName: The LastName field is required."]);
    expect(codes).toEqual([]);
  });

  test("a glob under dotnet.models that matches nothing is reported", async () => {
    const { codes } = await readApplication({ types, dotnet: { models: { Ordre: { splitLabels: true } } } });
    expect(codes).toEqual(["config-entry-unused"]);
  });
});
