// The same models in every notation: twelve fields, of lengths, integer ranges and patterns. Each ten have a controller.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../scripts/project.js";

export const scratch = join(root, ".cache/bench");

const patterns = [
  ["^[A-Z]{3}-[0-9]{4}$", "ABC-1234"],
  ["^[a-z][a-z0-9_]*$", "user_1"],
  ["^[0-9]{5}(-[0-9]{4})?$", "12345"],
  ["^#[0-9a-f]{6}$", "#00ff00"],
];
const nouns = "name quantity code title age login city rank zip note score color".split(" ");

/** Names and bounds differ from model to model, as they would in a real project. */
export function fieldsOf(model) {
  return nouns.map((noun, index) => {
    const name = `${noun}${(model * 7 + index) % 97}`;
    const [min, max] = [1 + ((model + index) % 3), 20 + ((model * 13 + index) % 200)];
    if (index % 3 === 0) return { name, kind: "length", min, max, valid: "some text", invalid: "x".repeat(max + 1) };
    if (index % 3 === 1) return { name, kind: "range", min, max, valid: 7, invalid: max + 1 };
    const [pattern, valid] = patterns[(model + (index - 2) / 3) % patterns.length];
    return { name, kind: "pattern", pattern, valid, invalid: "?" };
  });
}

const capital = (name) => name[0].toUpperCase() + name.slice(1);
const byKind = (forms) => (field) => forms[field.kind](field);

const csharpField = byKind({
  length: ({ name, min, max }) =>
    `[Required, StringLength(${max}, MinimumLength = ${min})] public string? ${capital(name)}`,
  range: ({ name, min, max }) => `[Range(${min}, ${max})] public int ${capital(name)}`,
  pattern: ({ name, pattern }) => `[Required, RegularExpression("${pattern}")] public string? ${capital(name)}`,
});

const typescriptField = byKind({
  length: ({ name, min, max }) => `@IsString() @Length(${min}, ${max}) ${name}: string`,
  range: ({ name, min, max }) => `@IsInt() @Min(${min}) @Max(${max}) ${name}: number`,
  pattern: ({ name, pattern }) => `@IsString() @Matches(/${pattern}/) ${name}: string`,
});

const schemaField = byKind({
  length: ({ min, max }) => ({ type: "string", minLength: min, maxLength: max }),
  range: ({ min, max }) => ({ type: "integer", minimum: min, maximum: max }),
  pattern: ({ pattern }) => ({ type: "string", pattern }),
});

export function csharpModel(model, fields = fieldsOf(model)) {
  const members = fields.map((field) => `    ${csharpField(field)} { get; set; }\n`).join("");
  return `using System.ComponentModel.DataAnnotations;\n\nnamespace Bench;\n\npublic class Model${model}\n{\n${members}}\n`;
}

export function typescriptModel(model, fields = fieldsOf(model)) {
  const members = fields.map((field) => `  ${typescriptField(field)};\n`).join("");
  return `import { IsInt, IsString, Length, Matches, Max, Min } from "class-validator";\n\nexport class Model${model} {\n${members}}\n`;
}

const modelsOfController = 10;

function inControllers(models) {
  const count = Math.ceil(models.length / modelsOfController);
  return Array.from({ length: count }, (_, index) =>
    models.slice(index * modelsOfController, (index + 1) * modelsOfController),
  );
}

function csharpController(models, index) {
  const actions = models.map(
    (model) =>
      `    [HttpPost("model${model}")]\n    public IActionResult Save${model}(Model${model} body) => Ok(body);\n`,
  );
  return `using Microsoft.AspNetCore.Mvc;\n\nnamespace Bench;\n\n[ApiController, Route("api/area${index}")]
public class Area${index}Controller : ControllerBase\n{\n${actions.join("\n")}}\n`;
}

const csharpProgram = `var builder = WebApplication.CreateBuilder(args);
builder.Services.AddControllers();
var app = builder.Build();
app.MapControllers();
app.Run();
`;

function nestController(models, index) {
  const imports = models.map((model) => `import { Model${model} } from "./model${model}";\n`);
  const handlers = models.map(
    (model) => `  @Post("model${model}")\n  save${model}(@Body() body: Model${model}) {\n    return body;\n  }\n`,
  );
  return `import { Body, Controller, Post } from "@nestjs/common";\n${imports.join("")}
@Controller("api/area${index}")\nexport class Area${index}Controller {\n${handlers.join("\n")}}\n`;
}

function nestMain(controllers) {
  const imports = controllers.map(
    (_, index) => `import { Area${index}Controller } from "./area${index}.controller";\n`,
  );
  return `import { Module, ValidationPipe } from "@nestjs/common";\nimport { NestFactory } from "@nestjs/core";\n${imports.join("")}
@Module({ controllers: [${controllers.map((_, index) => `Area${index}Controller`).join(", ")}] })
class AppModule {}

async function bootstrap() {
  const app = await NestFactory.create(AppModule);
  app.useGlobalPipes(new ValidationPipe());
  await app.listen(0);
}
bootstrap();
`;
}

export function jsonSchema(model) {
  const fields = fieldsOf(model);
  const properties = Object.fromEntries(fields.map((field) => [field.name, schemaField(field)]));
  return { type: "object", required: fields.map(({ name }) => name), properties };
}

function openApi(models) {
  const schemas = Object.fromEntries(models.map((model) => [`Model${model}`, jsonSchema(model)]));
  return JSON.stringify({
    openapi: "3.1.0",
    info: { title: "Bench", version: "1" },
    paths: {},
    components: { schemas },
  });
}

const notations = {
  csharp: (models) => [
    [
      "Bench.csproj",
      '<Project Sdk="Microsoft.NET.Sdk.Web"><PropertyGroup><Nullable>enable</Nullable></PropertyGroup></Project>',
    ],
    ...models.map((model) => [`Model${model}.cs`, csharpModel(model)]),
    ...inControllers(models).map((own, index) => [`Area${index}Controller.cs`, csharpController(own, index)]),
    ["Program.cs", csharpProgram],
  ],
  typescript: (models) => [
    ["package.json", "{}"],
    ["tsconfig.json", '{ "compilerOptions": { "experimentalDecorators": true, "emitDecoratorMetadata": true } }'],
    ...models.map((model) => [`model${model}.ts`, typescriptModel(model)]),
    ...inControllers(models).map((own, index) => [`area${index}.controller.ts`, nestController(own, index)]),
    ["main.ts", nestMain(inControllers(models))],
  ],
  openapi: (models) => [["openapi.json", openApi(models)]],
};

export function writeFolder(name, files) {
  const folder = join(scratch, name);
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** Writes the models, one to a file, and gives their folder. */
export function writeWorkload(notation, count) {
  return writeFolder(`${notation}-${count}`, notations[notation](Array.from({ length: count }, (_, model) => model)));
}
