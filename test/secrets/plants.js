// Each plant is one way in which a value can reach the output. `§` stands for the plant's number, and `MARK` for its
// marker. A plant is the names that each keep it back, the declarations that it needs, and the members of its model.

const constant = 'public static class Keys§ { public const string Key§ = "MARK"; }';
const names = ["Key§", "Keys§", "Keys§.Key§", "Shop.Keys§.Key§"];
const behind = `${constant} public static class Derived§ { const string Near = "a" + Keys§.Key§; public const string Far = $"{Near}z"; }`;
const text = "public string? A { get; set; }";
const validate = (code) =>
  `${text} public IEnumerable<ValidationResult> Validate(ValidationContext context) { ${code} }`;
const wrongIf = (test, before = "") => validate(`${before} if (${test}) yield return new("Wrong.");`);
const validator = (rules, members = "") =>
  `public class Validator§ : AbstractValidator<Model§> { ${members} public Validator§() { ${rules} } }`;
const rule = (call) => validator(`RuleFor(m => m.A).${call};`);

// biome-ignore format: a table
export const csharp = {
  "initial value": [names, constant, "[Required] public string A { get; set; } = Keys§.Key§;"],
  "literal initial value": [["Model§.Start§", "Start§", "Model§"], "", '[Required] public string Start§ { get; set; } = "MARK";'],
  "backing field": [["Model§.Start§", "start§"], "", 'string start§ = "MARK"; [Required] public string Start§ { get => start§; set => start§ = value; }'],
  "constructor": [["Model§.Start§"], "", 'public Model§() { Start§ = "MARK"; } [Required] public string Start§ { get; set; }'],
  "record's default": [["Inner§.Start§", "Inner§"], 'public record Inner§([Required] string Start§ = "MARK");', `[Required] ${text}`],
  "initial list": [names, constant, '[MinLength(1)] public string[] A { get; set; } = ["a", Keys§.Key§];'],
  "argument": [names, constant, `[AllowedValues(Keys§.Key§)] ${text}`],
  "argument behind constants": [names, behind, `[RegularExpression(Derived§.Far)] ${text}`],
  "argument of a base": [names, `${constant} public class Shape§Attribute() : RegularExpressionAttribute(Keys§.Key§);`, `[Shape§] ${text}`],
  "literal in a kept class": [["Model§"], "", `[DeniedValues("MARK"), Display(Name = "MARK")] ${text}`],
  "nested class": [["Outer§", "Outer§.Inner", "Inner.Key§"], 'public class Outer§ { public class Inner { public const string Key§ = "MARK"; } }', `[AllowedValues(Outer§.Inner.Key§)] ${text}`],
  "message": [names, behind, `[Required(ErrorMessage = Derived§.Far)] ${text}`],
  "label": [names, behind, `[Required, Display(Name = Derived§.Far)] ${text}`],
  "display name": [names, constant, `[Required, DisplayName(Keys§.Key§)] ${text}`],
  "placeholder": [names, constant, `[Required, Display(Prompt = Keys§.Key§, Description = Keys§.Key§)] ${text}`],
  "JSON name": [names, constant, `[Required, JsonPropertyName(Keys§.Key§)] ${text}`],
  "comment that quotes": [names, constant, `\n/// <summary>Try MARK here.</summary>\n[Required] ${text}`],
  "comment of a member": [["Model§.A", "Model§"], "", `\n/// <summary>Try MARK here.</summary>\n[Required] ${text}`],
  "enum member": [["Role§", "Role§.MARK"], "public enum Role§ { User, MARK, Last }", "[EnumDataType(typeof(Role§))] public Role§ A { get; set; } = Role§.Last;"],
  "enum member's label": [names, `${constant} public enum Role§ { [Display(Name = Keys§.Key§)] User }`, "[Required] public Role§? A { get; set; }"],
  "enum in code": [["Role§", "Role§.MARK"], "public enum Role§ { User, MARK }", wrongIf("!Enum.GetNames<Role§>().Contains(A)")],
  "code": [names, behind, wrongIf("A != Derived§.Far")],
  "case label": [names, constant, wrongIf("A switch { Keys§.Key§ => false, _ => true }")],
  "static field": [["Pin§", "Keys§"], 'public static class Keys§ { public static readonly string Pin§ = "MARK"; public static readonly string[] All = [Pin§]; }', wrongIf("!Keys§.All.Contains(A)")],
  "static property": [["Pin§", "Keys§"], 'public static class Keys§ { public static string Pin§ => "MARK"; }', wrongIf("A != Keys§.Pin§")],
  "local constant": [["pin§"], "", wrongIf("A != pin§", 'const string pin§ = "MARK";')],
  "generated pattern": [names, `${constant} public static partial class Shapes§ { [GeneratedRegex(Keys§.Key§)] public static partial Regex Shape(); }`, wrongIf('!Shapes§.Shape().IsMatch(A ?? "")')],
  "message in code": [names, constant, validate('if (A == null) yield return new($"Say {Keys§.Key§}.");')],
  "field of an attribute": [["pin§", "Pin§"], 'public class Pin§Attribute : ValidationAttribute { readonly string pin§ = "MARK"; public override bool IsValid(object? value) => value as string == pin§; }', `[Pin§] ${text}`],
  "validator's argument": [names, behind + rule("Equal(Derived§.Far)"), text],
  "validator's pattern": [names, constant + rule("Matches(Keys§.Key§)"), text],
  "validator's message": [names, constant + rule("NotNull().WithMessage(Keys§.Key§)"), text],
  "validator's label": [names, constant + rule("NotNull().WithName(Keys§.Key§)"), text],
  "validator's condition": [names, constant + rule("NotNull().When(m => m.A != Keys§.Key§)"), text],
  "validator's field": [["pin§", "Validator§.pin§", "Validator§"], validator("RuleFor(m => m.A).Equal(pin§);", 'readonly string pin§ = "MARK";'), text],
  "validator's local": [["pin§"], validator('var pin§ = "MARK"; var other = pin§ + "a"; RuleFor(m => m.A).Must(a => a == other);'), text],
};

const key = 'const KEY§ = "MARK";';
const far = `${key} const NEAR§ = KEY§ + "a"; const FAR§ = \`z\${NEAR§}\`;`;
const custom = (test) => `@ValidateBy({ name: "own", validator: { validate: (value) => ${test} } }) a: string;`;

// biome-ignore format: a table
export const typescript = {
  "initial value": [["KEY§"], key, "@IsString() a = KEY§;"],
  "initial value behind constants": [["KEY§"], far, "@IsString() a = FAR§;"],
  "literal initial value": [["Model§.start§", "start§", "Model§"], "", '@IsString() start§ = "MARK";'],
  "initial value that is code": [["KEY§"], key, "@IsDefined() a = new Set([KEY§]);"],
  "constructor": [["Model§.start§"], "", '@IsString() start§: string; constructor() { this.start§ = "MARK"; }'],
  "argument": [["KEY§"], key, "@Equals(KEY§) a: string;"],
  "argument behind constants": [["KEY§"], `${far} const ALL§ = [FAR§];`, "@IsIn(ALL§) a: string;"],
  "literal in a kept class": [["Model§"], "", '@Equals("MARK") a: string;'],
  "pattern": [["KEY§"], `${key} const SHAPE§ = new RegExp(KEY§);`, "@Matches(SHAPE§) a: string;"],
  "member of an object": [["keys§", "keys§.mail", "keys§.mail.pin§", "pin§"], 'const keys§ = { mail: { pin§: "MARK" } }; const ALL§ = Object.values(keys§.mail);', "@IsIn(ALL§) a: string;"],
  "part of a pattern": [["keys§", "pin§"], 'const keys§ = { pin§: "MARK" }; const { pin§: PIN§ } = keys§;', "@IsString() a = PIN§;"],
  "static member": [["Keys§", "Keys§.PIN§"], 'class Keys§ { static readonly PIN§ = "MARK"; } const FAR§ = Keys§.PIN§;', "@IsString() a = FAR§;"],
  "namespace": [["Keys§", "Keys§.PIN§"], 'namespace Keys§ { export const PIN§ = "MARK"; } const FAR§ = Keys§.PIN§;', "@IsString() a = FAR§;"],
  "result of a function": [["pin§"], 'function pin§() { return "MARK"; } const FAR§ = pin§();', "@IsString() a = FAR§;"],
  "message": [["KEY§"], far, "@IsString({ message: FAR§ }) a: string;"],
  "message that is code": [["KEY§"], far, "@IsString({ message: ({ value }) => value + FAR§ }) a: string;"],
  "composed decorator": [["IsPin§"], 'const IsPin§ = () => Matches(/MARK/); const IsCode§ = () => applyDecorators(IsPin§());', "@IsCode§() a: string;"],
  "code": [["KEY§"], far, custom("value === FAR§")],
  "local constant": [["pin§"], 'function isPin§(value) { const pin§ = "MARK"; return value === pin§; }', custom("isPin§(value)")],
  "default of a parameter": [["pin§"], 'function isPin§(value, pin§ = "MARK") { return value === pin§; }', custom("isPin§(value)")],
  "field of a constraint": [["Pin§.pin§", "Pin§"], '@ValidatorConstraint() class Pin§ { readonly pin§ = "MARK"; validate(value) { return value === this.pin§; } }', "@Validate(Pin§) a: string;"],
  "transform": [["KEY§"], far, "@Transform(({ value }) => value ?? FAR§) @IsString() a: string;"],
  "enum member": [["Role§", "Role§.Root§"], 'enum Role§ { User = "user", Root§ = "MARK" }', "@IsEnum(Role§) a: Role§;"],
  "enum's value": [["KEY§"], `${key} enum Role§ { Root = KEY§ }`, "@IsString() a: Role§;"],
  "type of choices": [["Choice§"], 'type Choice§ = "a" | "MARK";', "@IsString() a: Choice§;"],
  "comment that quotes": [["KEY§"], key, "\n/** Try MARK here. */\n@IsString() a: string;"],
  "comment of a member": [["Model§.a", "Model§"], "", "\n/** Try MARK here. */\n@IsString() a: string;"],
};

export const languages = {
  csharp: {
    plants: csharp,
    file: "Models.cs",
    head: `using System; using System.Collections.Generic; using System.ComponentModel; using System.ComponentModel.DataAnnotations;
      using System.Linq; using System.Text.Json.Serialization; using System.Text.RegularExpressions; using FluentValidation;
      namespace Shop;`,
    model: (members) =>
      `public class Model§ ${members.includes("Validate(") ? ": IValidatableObject" : ""} { ${members} }`,
  },
  typescript: {
    plants: typescript,
    file: "models.ts",
    head: `import { applyDecorators } from "@nestjs/common"; import { Transform } from "class-transformer";
      import { Equals, IsDefined, IsEnum, IsIn, IsString, Matches, Validate, ValidateBy, ValidatorConstraint } from "class-validator";`,
    model: (members) => `export class Model§ { ${members} }`,
  },
};

/** One file with all the plants of a language. */
export function planted({ plants, file, head, model }) {
  const all = Object.entries(plants).map(([title, [names, declarations, members]], index) => {
    const marker = `Marker${index}x`;
    const fill = (code) => code.replaceAll("§", `N${index}`).replaceAll("MARK", marker);
    return { title, marker, names: names.map(fill), code: fill(`${declarations}\n${model(members)}`) };
  });
  return { all, files: { [file]: [head, ...all.map(({ code }) => code)].join("\n") } };
}
