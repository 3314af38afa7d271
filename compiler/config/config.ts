import type { TargetName } from "../../targets/index.js";
import type { Format } from "../emit/formats/index.js";
import type { ServerSettings } from "../read/reader.js";

/** What `rulecast.config.ts` or `.json` holds. Its paths start from its own folder. */
export interface Config extends ReadConfig, OutputConfig {
  readonly $schema?: string;
  /** For several outputs. Each takes what it leaves out from the keys beside this one. */
  readonly outputs?: readonly OutputConfig[];
  /** Fail if a rule stays on the server that `rules` has not accepted and no dry run answers. */
  readonly strict?: boolean;
}

export interface ReadConfig extends ServerSettings {
  /** Files, folders, globs and project files. The default is the whole folder. */
  readonly inputs?: readonly string[];
  /** Globs that select types by name, annotated or not. One that begins with `!` leaves types out. */
  readonly models?: readonly string[];
  /** The names to export types under, by their qualified or short names. */
  readonly rename?: Readonly<Record<string, string>>;
  /** Constants and initial values that look like credentials, but may reach the browser. */
  readonly publicValues?: readonly string[];
  /** By `Model.field.Rule`, `Model.Rule` or `Rule`; `*` stands for any text. */
  readonly rules?: Readonly<Record<string, "accept" | "server" | RuleOverride>>;
  /** The endpoints that forms may ask about server-only rules, such as `POST /api/members`. */
  readonly dryRun?: readonly string[];
  /** The cultures that the client can switch to, beside the server's own. */
  readonly languages?: readonly string[];
  /** Translations and replacements by language; those under `*` hold for all. */
  readonly messages?: Readonly<Record<string, Catalogue>>;
}

/** Texts by the server's wording, such as `The {0} field is required.`, or the path of a JSON file of them. */
export type Catalogue = string | Readonly<Record<string, string>>;

export interface OutputConfig {
  /** The default is `generated`. */
  readonly out?: string;
  /** `js` is among them, since the others are adapters over it, unless all are for the server. */
  readonly targets?: readonly TargetName[];
  /** Of the JavaScript targets. The default is `esm`. */
  readonly format?: Format;
  /** Globs over exported names. This output gets only the models that match, and those that they hold. */
  readonly only?: readonly string[];
  /** A folder of Handlebars templates that replace built-in ones, or make targets of your own. */
  readonly templates?: string;
}

export interface RuleOverride {
  /** Shown in place of the server's message. */
  readonly message?: string;
  /** A `ClientRule` of your own for a rule that stays on the server, as `./rules.js#isFree`. */
  readonly use?: string;
  /** Whether that function gives a promise. Forms then wait for it; validators leave it out. */
  readonly async?: boolean;
  /** The field that gets the errors of that function, if the rule is on the model. */
  readonly field?: string;
}

export function defineConfig(config: Config): Config {
  return config;
}
