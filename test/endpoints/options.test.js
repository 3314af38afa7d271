// Start-up code is followed, or reported with the client lenient where it could matter.
import { describe, expect, test } from "vitest";
import { apiFor, readApplication } from "./application.js";

const memo = `public class Memo { [MaxLength(9)] public string Title { get; set; } = null!; } ${apiFor("Memo")}`;
const suppress = "SuppressImplicitRequiredAttributeForNonNullableReferenceTypes";

describe("a flag", () => {
  const switches = `static class Switches {
    public const bool On = true;
    public static readonly bool Off = !On;
    public static void Relax(this MvcOptions options, bool really = On) => options.${suppress} = really;
    public static void NeverCalled(IServiceCollection services) => services.Configure<MvcOptions>(o => o.${suppress} = true);
  }`;
  test.each([
    [`o.${suppress} = Switches.On;`, false, []],
    [`o.${suppress} = Switches.Off;`, true, []],
    ["o.Relax();", false, []],
    ["o.Relax(really: false);", true, []],
    [`o.${suppress} = true; o.${suppress} = false;`, true, []],
    [`if (Switches.Off) o.${suppress} = true;`, true, []],
    [`o.${suppress} = builder.Configuration.GetValue<bool>("Lax");`, false, ["option-undecided"]],
    [`if (builder.Environment.IsDevelopment()) o.${suppress} = true;`, false, ["option-undecided"]],
    ['builder.Configuration.Bind("Mvc", o);', false, ["option-not-followed"]],
  ])("%s", async (code, isRequired, codes) => {
    const application = await readApplication({
      services: `services.AddControllers(o => { ${code} });`,
      types: memo + switches,
    });
    expect(application.errorsOf("Memo", {})).toEqual(isRequired ? ["title: The Title field is required."] : []);
    expect(application.codes).toEqual(codes);
  });

  test("is certain in a Startup class, whatever led to the host", async () => {
    const program = `class Program { static void Main(string[] args) { while (args.Length > 0)
      Host.CreateDefaultBuilder().ConfigureServices(s => s.AddLogging()).ConfigureWebHostDefaults(web => web.UseStartup(_ => new Startup())); } }
      class Startup { public void ConfigureServices(IServiceCollection s) => s.AddControllers(o => o.${suppress} = true); }`;
    const { codes, errorsOf } = await readApplication({ types: memo, files: { "Program.cs": program } });
    expect([codes, errorsOf("Memo", {})]).toEqual([[], []]);
  });

  test("is certain after a return that ends the program", async () => {
    const services = `if (args.Length > 0) return; services.AddControllers(o => o.${suppress} = true);`;
    expect((await readApplication({ services, types: memo })).codes).toEqual([]);
  });
});

describe("converters", () => {
  const types = `public enum Speed { Slow, Fast }
    public class Filter { [Range(1, 50)] public int? Size { get; set; } [MaxLength(2)] public string? Text { get; set; } public Speed Speed { get; set; } }
    public class ForNullables : JsonConverterFactory { public override bool CanConvert(Type t) => Nullable.GetUnderlyingType(t) is not null; }
    ${apiFor("Filter")}`;
  const read = (code, config) =>
    readApplication({
      services: `services.AddControllers().AddJsonOptions(o => { var json = o.JsonSerializerOptions; ${code} });`,
      types,
      ...config,
    });

  test("a factory costs only the types that it takes", async () => {
    const { errorsOf } = await read("json.Converters.Add(new ForNullables());");
    expect(errorsOf("Filter", { size: "" })).toEqual([]);
    expect(errorsOf("Filter", { text: "long" })).toHaveLength(1);
  });

  test("one that is added under a condition lets both spellings pass", async () => {
    const { errorsOf, codes } = await read("if (args.Length > 0) json.Converters.Add(new JsonStringEnumConverter());");
    expect([{ speed: "Fast" }, { speed: 1 }].flatMap((body) => errorsOf("Filter", body))).toEqual([]);
    expect(errorsOf("Filter", { speed: "Warp" })).toHaveLength(1);
    expect(codes).toEqual(["option-undecided"]);
  });

  test.each([
    ["json.Converters.Add(new PackageConverter());", "PackageConverter"],
    ["json.UsePackageDefaults();", "UsePackageDefaults"],
    [
      "json.TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { info => info.Properties.Clear() } };",
      "Modifiers",
    ],
  ])("%s is reported, until the config calls it harmless", async (code, name) => {
    const unknown = await read(code);
    expect(unknown.diagnostics.find((each) => each.code === "binding-not-followed").remedy).toContain(`"${name}"`);
    expect(unknown.errorsOf("Filter", { size: "", text: "long" })).toEqual([]);
    const settled = await read(code, { dotnet: { harmless: [name] } });
    expect(settled.codes).toEqual([]);
    expect(settled.errorsOf("Filter", { text: "long" })).toHaveLength(1);
  });

  test("a modifier that only changes what is written is harmless", async () => {
    const modifier = "info => { foreach (var p in info.Properties) p.ShouldSerialize = (_, v) => v != null; }";
    expect(
      (await read(`json.TypeInfoResolver = new DefaultJsonTypeInfoResolver().WithAddedModifier(${modifier});`)).codes,
    ).toEqual([]);
  });
});

test.each([
  "context.Metadata.UnderlyingOrModelType == typeof(decimal)",
  "context.Metadata.ContainerType.GetProperty(context.Metadata.PropertyName).GetCustomAttributes(typeof(MoneyAttribute), false).Any()",
])("a binder provider costs only the members for which %s", async (condition) => {
  const { errorsOf } = await readApplication({
    services: "services.AddControllersWithViews(o => o.ModelBinderProviders.Insert(0, new Provider()));",
    types: `public class MoneyAttribute : Attribute;
      public class Fee { [Money, Range(1, 100)] public decimal Amount { get; set; } [Range(1, 5)] public int Count { get; set; } }
      public class Provider : IModelBinderProvider {
        public IModelBinder? GetBinder(ModelBinderProviderContext context) { if (${condition}) return new MoneyBinder(); return null; } }
      public class FeeController : Controller { [HttpPost] public bool Save(Fee fee) => ModelState.IsValid; }`,
  });
  expect(errorsOf("Fee", { Amount: "12,5", Count: "9" })).toEqual(["count: The field Count must be between 1 and 5."]);
});

test.each([
  [
    'CreateDisplayMetadata(DisplayMetadataProviderContext c) => c.DisplayMetadata.DisplayName = () => "x";',
    ["metadata-provider"],
    1,
  ],
  [
    "CreateValidationMetadata(ValidationMetadataProviderContext c) => c.ValidationMetadata.ValidatorMetadata.Clear();",
    ["metadata-provider", "validation-replaced"],
    0,
  ],
])("a metadata provider with %s", async (method, codes, errors) => {
  const application = await readApplication({
    services: "services.AddControllers(o => o.ModelMetadataDetailsProviders.Add(new Provider()));",
    types: `${memo} public class Provider : IMetadataDetailsProvider { public void ${method} }`,
  });
  expect(application.codes).toEqual(codes);
  expect(application.errorsOf("Memo", {})).toHaveLength(errors);
});

test("a serializer context holds for the types that it lists", async () => {
  const { errorsOf } = await readApplication({
    services:
      "services.AddValidation(); services.ConfigureHttpJsonOptions(o => o.SerializerOptions.TypeInfoResolverChain.Insert(0, Wire.Default));",
    routes: 'app.MapPost("/a", (Listed body) => 1); app.MapPost("/b", (Unlisted body) => 1);',
    types: `public enum Tone { Red, Blue }
      public class Listed { public Tone Tone { get; set; } [Range(1, 99)] public int Size { get; init; } = 20; }
      public class Unlisted { [Range(1, 99)] public int Size { get; init; } = 20; }
      [JsonSourceGenerationOptions(UseStringEnumConverter = true), JsonSerializable(typeof(Listed))]
      public partial class Wire : JsonSerializerContext;`,
  });
  expect(errorsOf("Listed", { tone: "Blue" })).toEqual(["size: The field Size must be between 1 and 99."]);
  expect(errorsOf("Unlisted", {})).toEqual([]);
});

test("start-up code that calls itself many times over is cut short, and reported", async () => {
  const steps = Array.from({ length: 22 }, (_, n) => `public static void S${n}() { S${n + 1}(); S${n + 1}(); }`).join(
    "\n",
  );
  const { codes } = await readApplication({
    services: "services.AddControllers(); Steps.S0();",
    types: `${memo} static class Steps { ${steps} public static void S22() { } }`,
  });
  expect(codes).toContain("startup-not-read");
});

describe("options that are reached in a roundabout way", () => {
  const types = `public enum Size { Small } public class Cup { public Size Size { get; set; } } ${apiFor("Cup")}
    static class Defaults { extension(JsonSerializerOptions options) { public void UseNames() => options.Converters.Add(new JsonStringEnumConverter()); } }
    static class Converters { public static IEnumerable<JsonConverter> All() { yield return new JsonStringEnumConverter(); } }`;
  const add = "Converters.Add(new JsonStringEnumConverter())";
  test.each([
    ["services.Configure<JsonOptions>(o => o.JsonSerializerOptions.UseNames());"],
    [
      "services.Configure<JsonOptions>(o => Converters.All().ToList().ForEach(o.JsonSerializerOptions.Converters.Add));",
    ],
    [
      `services.AddSingleton<IConfigureOptions<JsonOptions>>(new ConfigureOptions<JsonOptions>(o => o.JsonSerializerOptions.${add}));`,
    ],
    [
      `services.Configure<MvcOptions>(o => o.InputFormatters.OfType<SystemTextJsonInputFormatter>().First().SerializerOptions.${add});`,
    ],
    ["", `app.Services.GetRequiredService<IOptions<JsonOptions>>().Value.JsonSerializerOptions.${add};`],
  ])("%s %s", async (services, routes) => {
    const { errorsOf, codes } = await readApplication({
      services: `services.AddControllers(); ${services}`,
      routes,
      types,
    });
    expect([errorsOf("Cup", { size: "Small" }), codes]).toEqual([[], []]);
    expect(errorsOf("Cup", { size: "Huge" })).toHaveLength(1);
  });
});

test.each([
  ["services.AddMvcCore();", "rule-not-run"],
  ["services.AddControllers(o => o.ModelMetadataDetailsProviders.RemoveAt(2));", "validation-replaced"],
  [
    "services.AddControllers(); services.Replace(new ServiceDescriptor(typeof(IObjectModelValidator), new None()));",
    "validation-replaced",
  ],
])("nothing is required implicitly after %s", async (services, code) => {
  const { errorsOf, codes } = await readApplication({ services, types: memo });
  expect([errorsOf("Memo", {}), codes]).toEqual([[], [code]]);
});
