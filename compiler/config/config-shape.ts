import { targets } from "../../targets/index.js";
import { formats } from "../emit/formats/index.js";
import type { Json } from "../model/index.js";
import { namingPolicies } from "../read/dotnet/naming.js";
import { profiles } from "../read/dotnet/profiles.js";
import type { DotnetSettings, ModelSettings } from "../read/dotnet/settings.js";
import type { ValidationPipeSettings } from "../read/typescript/settings.js";
import type { Config, OutputConfig, RuleOverride } from "./config.js";
import {
  described,
  dictionary,
  either,
  flag,
  keysOf,
  list,
  object,
  oneOf,
  type Shape,
  type Shapes,
  text,
} from "./shape.js";

const texts = list(text);

const modelSettings: Shapes<ModelSettings> = {
  profile: described("Which of .NET's pipelines validates the models.", keysOf(profiles)),
  culture: described("The culture of the server's threads. The default is en-US.", text),
  targetFramework: described("Such as net10.0 or net48.", text),
  naming: described("How members are named in JSON.", keysOf(namingPolicies)),
  newtonsoft: described("Whether Newtonsoft.Json reads the body.", flag),
  stringEnums: described("Whether all enums are sent by name.", flag),
  implicitRequired: described("Whether a non-nullable reference is required.", flag),
  columnRules: described("Adds the lengths and NOT NULL of [Column] as rules.", flag),
  resourcesPath: described("The ResourcesPath that AddLocalization is given.", text),
  sharedResource: described("The full name of the class whose resources localise all annotations.", text),
  splitLabels: described('Makes the label of FirstName "First Name".', flag),
  validators: described("The FluentValidation validators to use, for types that have several.", texts),
  ruleSets: described("The FluentValidation rule sets to run. default names the rules in none, and * all.", texts),
};

const dotnet = object<DotnetSettings>({
  ...modelSettings,
  configuration: described("The build configuration, which decides #if DEBUG.", text),
  nullable: described("Whether nullable annotations are on in files that have no project file.", flag),
  harmless: described(
    "Converters, providers, methods and options of start-up code that do not affect the models.",
    texts,
  ),
  models: described("By a glob over their names, settings for some models alone.", dictionary(object(modelSettings))),
});

const validationPipe = object<ValidationPipeSettings>({
  whitelist: flag,
  forbidNonWhitelisted: flag,
  forbidUnknownValues: flag,
  skipMissingProperties: flag,
  skipNullProperties: flag,
  skipUndefinedProperties: flag,
  stopAtFirstError: flag,
  dismissDefaultMessages: flag,
  groups: texts,
  always: flag,
  strictGroups: flag,
  transformOptions: object<NonNullable<ValidationPipeSettings["transformOptions"]>>({
    enableImplicitConversion: flag,
    excludeExtraneousValues: flag,
    exposeDefaultValues: flag,
    exposeUnsetFields: flag,
    groups: texts,
  }),
});

const ruleOverride = object<RuleOverride>({
  message: described("Shown in place of the server's message.", text),
  use: described("A function of your own for a rule that stays on the server, as ./rules.js#isFree.", text),
  async: described("Whether that function gives a promise.", flag),
  field: described("The field that gets its errors, if the rule is on the model.", text),
});

const output: Shapes<OutputConfig> = {
  out: described("The output folder. The default is generated.", text),
  targets: described("What to write. js is written too, unless all are for the server.", list(keysOf(targets))),
  format: described("Of the JavaScript targets. The default is esm.", oneOf(formats)),
  templates: described("A folder of templates that replace built-in ones, or make targets of your own.", text),
  only: described("Globs over exported names: the models that this output gets.", texts),
};

export const configShape: Shape<Config> = object<Config>({
  $schema: text,
  inputs: described("Files, folders, globs and project files.", texts),
  select: described(
    "Which types are models: all with rules, or those that endpoints receive.",
    oneOf(["all", "received"]),
  ),
  models: described("Globs that select types by name, annotated or not. !glob leaves types out.", texts),
  rename: described("The names to export types under, by their qualified or short names.", dictionary(text)),
  ...output,
  outputs: described("Several outputs. Each takes what it leaves out from the top level.", list(object(output))),
  dotnet: described("What the project's files do not show of a .NET server.", dotnet),
  validationPipe: described("The options of the NestJS ValidationPipe, in place of those found.", validationPipe),
  keepOnServer: described("Rules, functions and constants whose code must not reach the browser.", texts),
  publicValues: described("Constants and initial values that look like credentials, but are none.", texts),
  rules: described(
    "By Model.field.Rule, Model.Rule or Rule.",
    dictionary(either(oneOf(["accept", "server"]), ruleOverride)),
  ),
  dryRun: described("The endpoints that forms may ask about server-only rules, such as POST /api/members.", texts),
  languages: described("The cultures that the client can switch to, beside the server's own.", texts),
  messages: described(
    "By language, or * for all: texts by the server's wording, or a JSON file of them.",
    dictionary(either(text, dictionary(text))),
  ),
  strict: described("Fail if a rule stays on the server that is not accepted.", flag),
});

export function configJsonSchema(): Json {
  return { $schema: "http://json-schema.org/draft-07/schema#", title: "rulecast config", ...configShape.schema };
}
