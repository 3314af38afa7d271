import { expect, test } from "vitest";
import { folderWith } from "../support/generate.js";
import { describeType, describeValue } from "./describe.js";
import { readDeclarations } from "./read.js";

function startupOf(code, files = {}) {
  const folder = folderWith({
    ...files,
    "Program.cs": `using System.Text.Json.Serialization;\n${code}\nclass Model { }`,
  });
  const { declarations } = readDeclarations(folder, ["Program.cs"]);
  return declarations.applications[0].startups[0];
}

test("services and options are marked, but not from comments, strings or inactive code", () => {
  const { marks, unvalidatedTypes } = startupOf(`
    services.AddControllers(options => {
      options.SuppressImplicitRequiredAttributeForNonNullableReferenceTypes = true;
      options.ModelMetadataDetailsProviders.Add(new SystemTextJsonValidationMetadataProvider());
      options.ModelMetadataDetailsProviders.Add(new SuppressChildValidationMetadataProvider(typeof(Model)));
    }).AddDataAnnotationsLocalization(); // .AddNewtonsoftJson()
    Log("services.AddValidation()");
    #if NEVER
    services.AddRazorPages();
    #endif`);
  expect([...marks].sort()).toEqual([
    "controllers",
    "dataAnnotationsLocalization",
    "jsonNamesInErrors",
    "localizers",
    "noImplicitRequired",
  ]);
  expect(unvalidatedTypes.map(describeType)).toEqual(["Model"]);
});

test("MVC and minimal APIs each have their own JSON options", () => {
  const {
    json: { mvc: mvcJson, minimal: minimalJson },
  } = startupOf(`
    services.AddControllers().AddJsonOptions(o => o.JsonSerializerOptions.PropertyNamingPolicy = null);
    services.Configure<Microsoft.AspNetCore.Http.Json.JsonOptions>(o => {
      o.SerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
      o.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
    });
    services.ConfigureHttpJsonOptions(o => o.SerializerOptions.Converters.Add(new JsonStringEnumConverter()));`);
  expect(mvcJson).toEqual({ naming: "none", converters: [], contexts: [], options: new Map() });
  expect(minimalJson).toMatchObject({
    naming: "snakeCaseLower",
    enumNames: { naming: "none", allowsNumbers: true },
  });
  expect(describeValue(minimalJson.options.get("NumberHandling"))).toBe("JsonNumberHandling 0");
});

test("what is copied from shared options counts, and the rest of them does not", () => {
  const shared = `static class Shared {
    static readonly JsonSerializerOptions Basic = new() {
      MaxDepth = 5,
      NumberHandling = JsonNumberHandling.Strict,
      Converters = { new JsonStringEnumConverter(), new MoneyConverter() },
    };
    public static JsonSerializerOptions Pascal { get; } = new(Basic) { PropertyNamingPolicy = null };
  }
  class MoneyConverter { }`;
  const {
    json: { mvc: mvcJson },
  } = startupOf(`
    services.AddControllers().AddJsonOptions(o => {
      var ours = Shared.Pascal;
      o.JsonSerializerOptions.PropertyNamingPolicy = ours.PropertyNamingPolicy;
      o.JsonSerializerOptions.NumberHandling = Shared.Pascal.NumberHandling;
      foreach (var converter in ours.Converters) o.JsonSerializerOptions.Converters.Add(converter);
    });
    ${shared}`);
  expect(mvcJson).toMatchObject({ naming: "none", enumNames: { naming: "none" } });
  expect(mvcJson.converters.map(({ converter }) => converter.name)).toEqual(["MoneyConverter"]);
  expect([...mvcJson.options].map(([name, value]) => [name, describeValue(value)])).toEqual([
    ["NumberHandling", "JsonNumberHandling 0"],
  ]);
});

test("options are followed into the project's own methods", () => {
  const {
    json: { mvc: mvcJson },
  } = startupOf(`
    services.AddControllers().AddJsonOptions(Setup.Configure);
    static class Setup {
      public static void Configure(JsonOptions options) => options.JsonSerializerOptions.UseOurs();
      public static void UseOurs(this JsonSerializerOptions options) {
        options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false));
        options.Converters.Add(new MoneyConverter());
        options.Converters.Add(new JsonStringEnumConverter<DayOfWeek>());
      }
      public static void Unused(JsonSerializerOptions options) => options.PropertyNamingPolicy = null;
    }
    class MoneyConverter { }`);
  expect(mvcJson.naming).toBeUndefined();
  expect(mvcJson.enumNames).toEqual({ naming: "camelCase", allowsNumbers: false });
  expect(mvcJson.converters.map(({ converter }) => describeType(converter))).toEqual([
    "MoneyConverter",
    "Text.Json.Serialization.JsonStringEnumConverter`1<DayOfWeek>",
  ]);
});

test.each([
  "services.AddOptions<JsonOptions>().Configure<IClock>((o, clock) => o.JsonSerializerOptions.PropertyNamingPolicy = null);",
  "class Setup : IConfigureOptions<JsonOptions> { public void Configure(JsonOptions o) { o.JsonSerializerOptions.PropertyNamingPolicy = null; } }",
])("options are found in %s", (code) => {
  expect(startupOf(code).json.mvc.naming).toBe("none");
});

test("Web API 2 sets its options on a formatter", () => {
  const code = `static class WebApiConfig { public static void Register(HttpConfiguration config) {
    var json = config.Formatters.JsonFormatter.SerializerSettings;
    json.ContractResolver = new CamelCasePropertyNamesContractResolver();
  } }`;
  const project =
    '<Project><ItemGroup><Reference Include="System.Web.Http" /><Compile Include="*.cs" /></ItemGroup></Project>';
  expect(startupOf(code, { "Web.csproj": project }).json.mvc.naming).toBe("camelCase");
});

test.each([
  ["o.SerializerSettings.ContractResolver = new DefaultContractResolver()", "none"],
  ["o.SerializerSettings.ContractResolver = new CamelCasePropertyNamesContractResolver()", "camelCase"],
  [
    "o.SerializerSettings.ContractResolver = new DefaultContractResolver { NamingStrategy = new SnakeCaseNamingStrategy() }",
    "snakeCaseLower",
  ],
  ["o.SerializerSettings.ContractResolver = new OurResolver()", undefined],
  ["o.UseMemberCasing()", "none"],
  [
    "o.SerializerSettings.Converters.Add(new StringEnumConverter { NamingStrategy = new KebabCaseNamingStrategy() })",
    undefined,
  ],
])("%s names members by %s", (code, naming) => {
  const {
    marks,
    json: { mvc: mvcJson },
  } = startupOf(`services.AddMvc().AddNewtonsoftJson(o => ${code});`);
  expect(marks).toContain("newtonsoftJson");
  expect(mvcJson.naming).toBe(naming);
});
