import { inspect } from "../../compiler/index.js";
import { folderWith, generateAndLoad } from "../support/generate.js";

const usings = [
  "FluentValidation",
  "Microsoft.AspNetCore.Mvc",
  "Microsoft.AspNetCore.Mvc.ModelBinding",
  "Microsoft.AspNetCore.Mvc.RazorPages",
  "System.ComponentModel.DataAnnotations",
  "System.Text.Json",
  "System.Text.Json.Serialization",
];

export function webProject(inside = "", framework = "net10.0") {
  return `<Project Sdk="Microsoft.NET.Sdk.Web">
    <PropertyGroup>
      <TargetFramework>${framework}</TargetFramework><Nullable>enable</Nullable><ImplicitUsings>enable</ImplicitUsings>
    </PropertyGroup>
    <ItemGroup>${usings.map((name) => `<Using Include="${name}" />`).join("")}${inside}</ItemGroup>
  </Project>`;
}

export function programWith(services, routes = "app.MapControllers();") {
  return `var builder = WebApplication.CreateBuilder(args);
    var services = builder.Services;
    ${services}
    var app = builder.Build();
    ${routes}
    app.Run();`;
}

/** Reads a whole application: start-up code, types in a file of their own, and any other files. */
export async function readApplication({
  services = "services.AddControllers();",
  routes,
  types = "",
  files,
  ...config
}) {
  const cwd = folderWith({
    "App.csproj": webProject(),
    "Program.cs": programWith(services, routes),
    "Types.cs": types,
    ...files,
  });
  const result = await generateAndLoad({ cwd, ...config });
  const inspection = inspect(result, cwd);
  return {
    ...result,
    inspection,
    endpoints: inspection.endpoints.map(
      ({ method, route, binding, model }) => `${method} ${route} ${binding} ${model}`,
    ),
    codes: [...new Set(result.diagnostics.map(({ code }) => code))].sort(),
    errorsOf: (model, body) =>
      result.js[`validate${model}`](body).errors.map(({ path, message }) => `${path}: ${message}`),
  };
}

/** A controller that takes a model as JSON. */
export function apiFor(model, body = "") {
  return `[ApiController] public class ${model}Controller : ControllerBase
    { [HttpPost("/${model}")] public void Save(${model} body) { ${body} } }`;
}
