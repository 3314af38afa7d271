// The same models in C# and in TypeScript, with texts and names that would mean something if they were taken as code.
import { awkwardPieces } from "../support/awkward-text.js";

/** It has no `{0}` and no `$property`, so a server says it as it is. */
export const awkward = `<${awkwardPieces.join("")}>`;

/** As a pattern, in both dialects: it matches only `matching`. */
const pattern = "^[\"'`/]\\$\\{a\\}\\*/</script>\\{\\{b\\}\\}\u2028\n$";
export const matching = "/${a}*/</script>{{b}}\u2028\n";

const comment = "\"'`${a} </script> <!-- {{b}} \\u000a";

/** Not `hasOwnProperty`, on which Angular's signal forms throw. test/forms tries that name. */
export const fieldNames = `constructor __proto__ prototype default class errors isValid value valueOf toString toJSON
  then length name controls toPayload dispose $json $model $rc json report model undefined`
  .split(/\s+/)
  .concat("a b", "a.b", "a[0]", "0", "../a", awkward);

export const modelNames = `Order ORDER order OrderSchema OrderInputs OrderForm OrderViewModel ValidateOrder Object Array
  Map String Number Date Error Promise Record Partial Symbol Infinity NaN JSON index Index runtime models con aux
  Report Body Schema ModelSchema FormGroup FormControl Validators ValidationResult ValidationError JsonObject FieldInfo
  Form Field Model ViewModel Observable Größe 订单 _ __proto__ constructor ko angular exports`.split(/\s+/);

const literal = (text) =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`);
const isWord = (name) => /^[a-z_]+$/i.test(name);
const lines = (items, write) => items.map(write).join("\n");

const csharpMessage = literal(awkward.replace(/[{}]/g, "$&$&"));
const csharp = `using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
namespace Shop;

/// <summary>*/ ${comment.replaceAll("<", "&lt;")}</summary>
public class Texts {
  /// <summary>*/ ${comment.replaceAll("<", "&lt;")}</summary>
  [Required(ErrorMessage = ${csharpMessage})] public string? Told { get; set; }
  [Required(ErrorMessage = "{0}!")] [Display(Name = ${literal(awkward)})] public string? Labelled { get; set; }
  [RegularExpression(${literal(pattern)}, ErrorMessage = "No match.")] public string? Matched { get; set; }
}

public class Names {
${lines(fieldNames, (name, n) => `[Required(ErrorMessage = "Field ${n}.")] [JsonPropertyName(${literal(name)})] public string? ${isWord(name) ? `@${name}` : `F${n}`} { get; set; }`)}
}

${lines(modelNames, (name) => `public class ${name} { [MinLength(2, ErrorMessage = "${name}.")] public string? A { get; set; } public ${name}[]? Others { get; set; } public System.Collections.Generic.Dictionary<string, int>? Counts { get; set; } }`)}

public enum Math { ${fieldNames.filter(isWord).map((name) => `[Display(Name = ${literal(awkward)})] @${name}`)} }

public class Custom : IValidatableObject {
  [JsonPropertyName("text")] public string? constructor { get; set; }
  [JsonPropertyName("choice")] [JsonConverter(typeof(JsonStringEnumConverter))] public Math? valueOf { get; set; }
  public System.Collections.Generic.IEnumerable<System.ComponentModel.DataAnnotations.ValidationResult> Validate(ValidationContext context) {
    if (constructor != ${literal(awkward.toWellFormed())} && valueOf == Math.toString)
      yield return new System.ComponentModel.DataAnnotations.ValidationResult(${literal(awkward)} + constructor);
  }
}

public class Holder {
[MaxLength(1)] public string? A { get; set; }
${lines(modelNames, (name, n) => `public ${name}? M${n} { get; set; }`)}
}`;

/** NestJS takes these out of every body, so they cannot be fields. */
const stripped = ["constructor", "__proto__", "prototype"];

/** class-transformer copies nothing over a method that the instance inherits. */
const inherited = (name) => name in Object.prototype;

const typescript = `import * as v from "class-validator";
import * as t from "class-transformer";

/** ${comment} */
export class Texts {
  /** ${comment} */
  @v.IsNotEmpty({ message: ${literal(awkward)} }) told: string;
  @v.IsNotEmpty({ message: () => ${literal(awkward)} + "!" }) labelled: string;
  @v.IsOptional() @v.Matches(new RegExp(${literal(pattern)}), { message: "No match." }) matched?: string;
}

export class Names {
${lines(fieldNames, (name, n) => (stripped.includes(name) || inherited(name) ? "" : `@v.IsNotEmpty({ message: "Field ${n}." }) ${literal(name)}: string;`))}
}

export class Inherited {
${lines([...new Set([...stripped, ...fieldNames.filter(inherited)])], (name) => `@v.IsString() [${literal(name)}]: string;`)}
}

${lines(modelNames, (name) => `export class ${name} { @v.MinLength(2, { message: "${name}." }) a: string; @v.ValidateNested() @t.Type(() => ${name}) others?: ${name}[]; }`)}

export enum Math { ${fieldNames.filter((name) => name !== "__proto__" && name !== "0").map((name) => `${literal(name)} = ${literal(name)}`)} }

const isAwkward = (text) => text === ${literal(awkward.toWellFormed())} || /^<\\/script>[<]!--$/.test(\`</script>\${text}\`);

export class Custom {
  @v.ValidateBy({ name: ${literal(awkward)}, validator: { validate: isAwkward } }, { message: ({ value }) => ${literal(awkward)} + value }) text: string;
  @v.IsEnum(Math) choice: Math;
}

export class Holder {
${lines(modelNames, (name, n) => `@v.ValidateNested() @t.Type(() => ${name}) m${n}?: ${name};`)}
}`;

export const servers = [
  { language: "C#", files: { "`${a}' {{b}} #%.cs": csharp }, fields: fieldNames },
  {
    language: "TypeScript",
    files: { "`${a}' {{b}} #%.ts": typescript },
    fields: fieldNames.filter((name) => !stripped.includes(name) && !inherited(name)),
  },
];
