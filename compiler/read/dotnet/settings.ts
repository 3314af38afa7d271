import type { EndpointBinding, Explanation, Server } from "../../model/index.js";
import type { AnnotationsRun, FluentOptions, LocalizationSettings } from "./application.js";
import type { TypeReference } from "./declarations.js";
import type { Host } from "./endpoints/receiver.js";
import type { JsonOptions } from "./json-options.js";
import type { Localization } from "./localization.js";
import type { Naming } from "./naming.js";
import type { Profile, ProfileName } from "./profiles.js";

/** What the user may say of a .NET server. What is left out comes from the project, or is the framework's default. */
export interface DotnetSettings extends ModelSettings {
  /** The MSBuild configuration in which C# is read, such as `Release`. It decides `#if DEBUG`. */
  readonly configuration?: string;
  /** Whether nullable annotations are on in C# files that have no project file above them. */
  readonly nullable?: boolean;
  /** Converters, providers, methods and options of start-up code that change nothing for the models, by name. */
  readonly harmless?: readonly string[];
  /** By a glob over their names, settings for some models alone. Where several match, the last one holds. */
  readonly models?: Readonly<Record<string, ModelSettings>>;
}

export interface ModelSettings extends LocalizationSettings {
  readonly profile?: ProfileName;
  /** The culture of the server's threads, in which it prints and reads numbers and dates. */
  readonly culture?: string;
  /** Such as `net10.0` or `net48`. */
  readonly targetFramework?: string;
  /** How members are named in JSON. */
  readonly naming?: Naming;
  /** Whether Newtonsoft.Json reads the body, in place of System.Text.Json. */
  readonly newtonsoft?: boolean;
  /** Whether a converter for enums by name is registered for all enums. */
  readonly stringEnums?: boolean;
  /** False where `SuppressImplicitRequiredAttributeForNonNullableReferenceTypes` is set. */
  readonly implicitRequired?: boolean;
  /** Adds the lengths and NOT NULL of `[Column]` as rules. */
  readonly columnRules?: boolean;
  /** Makes the label of `FirstName` "First Name", where no attribute gives one. */
  readonly splitLabels?: boolean;
  /** The FluentValidation validators that the server uses, for types that have several. */
  readonly validators?: readonly string[];
  /** The FluentValidation rule sets that the server runs. `default` names the rules in none, and `*` all. */
  readonly ruleSets?: readonly string[];
}

/** The profile, as the project and the settings have amended it. */
export interface DotnetServer extends Profile, JsonOptions {
  /** Of the request. */
  readonly culture: string;
  /** The server's own. `[Range]` parses its bounds once, whatever the cultures of later requests. */
  readonly boundsCulture: string;
  readonly localization: Localization;
  readonly naming: Naming;
  readonly columnRules: boolean;
  readonly splitLabels: boolean;
  /** The major version of .NET. It means nothing where `isFramework` is set. */
  readonly version: number;
  /** Before .NET Framework 4.7.2, e-mail addresses, phone numbers and URLs had to match long patterns. */
  readonly hasLegacyFormats: boolean;
  /** Whether messages call a member by the JSON name that an attribute gives it. */
  readonly labelsByJsonName: boolean;
  /** Nothing is validated within these. */
  readonly unvalidatedTypes: readonly TypeReference[];
  /** Why no attribute can be taken to run as it is written. */
  readonly attributesDoubt: Explanation | undefined;
  /** Where the `form` binder gets its inputs. A query string is read in the invariant culture. */
  readonly inputSource: "form" | "query" | undefined;
  /** The text that the `form` binder makes null of. */
  readonly nullText: "blank" | "empty" | "none";
  /** Whether the `form` binder is that of minimal APIs, which has its own names for files and knows no culture. */
  readonly mapsForms: boolean;
  /** What becomes of a body that is `null`. */
  readonly nullBody: "rejected" | "unchecked" | "emptyObject";
  /** Whether a member that cannot hold null needs an input, as the parameter of a minimal API does. */
  readonly needsEachInput: boolean;
  /** Whether a `JsonSerializerContext` makes the objects. */
  readonly isSourceGenerated: boolean;
  readonly fluent: FluentOptions;
  readonly validator: ValidatorUse;
  /** How FluentValidation respells a member's name in messages. */
  readonly validatorNaming: Naming;
  readonly supplied: readonly SuppliedMember[];
  readonly isAssumed: boolean;
  readonly description: Server;
}

/** How a handler takes a model. */
export interface Serving {
  readonly host: Host;
  readonly binding: EndpointBinding;
  /** Who runs the attributes: the framework, a call in the user's code, or nobody who was seen. */
  readonly annotations: "host" | AnnotationsRun | undefined;
  readonly validator?: ValidatorUse | undefined;
  readonly supplied?: readonly SuppliedMember[];
  readonly serializerContext?: TypeReference | undefined;
  /** Set where no handler receives the model, so that it is only taken to be served like this. */
  readonly isAssumed?: true;
}

/** How a model's FluentValidation validator is run. */
export interface ValidatorUse {
  /** The names of those that are meant, if the model has several. */
  readonly classes: readonly string[];
  /** In lower case. */
  readonly ruleSets: readonly string[];
  /** Whether it runs only once the attributes have passed. */
  readonly waitsForAttributes: boolean;
  readonly doubt?: Explanation | undefined;
  /** Set where the controller runs validators that it has built itself. */
  readonly built?: BuiltValidators | undefined;
}

/** The validators that a controller keeps in its members and runs on a model, in the order in which they run. */
export interface BuiltValidators {
  /** The id of the model. Those that it holds are not meant. */
  readonly model: string;
  readonly runs: readonly BuiltValidatorRun[];
  /** Whether a validator class is run as well. */
  readonly withClass: boolean;
}

export interface BuiltValidatorRun {
  /** The full name of the controller. */
  readonly controller: string;
  readonly member: string;
  /** In lower case. */
  readonly ruleSets: readonly string[];
  /** Whether it runs only if those before it have passed. */
  readonly waits: boolean;
  readonly doubt?: Explanation | undefined;
}

/** A member whose rules do not see what the body has, or whose errors do not count. */
export interface SuppliedMember {
  /** The full name of the type that has it. */
  readonly type: string;
  readonly member: string;
  readonly timing: "whenMissing" | "beforeAll" | "beforeValidator" | "errorsRemoved";
  readonly reason: Explanation;
}

export const defaultCulture = "en-US";
