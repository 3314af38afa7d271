/** An application as a reader found it: what its start-up code sets, and the code that receives its requests. */
import type { Explanation, SourcePosition } from "../../model/index.js";
import type { Constant, Method, Parameter, ProjectFacts, TypeDeclaration, TypeReference } from "./declarations.js";
import type { Naming } from "./naming.js";

export interface Application {
  readonly project: ProjectFacts;
  /** Its project file or assembly. Loose files have none. */
  readonly source?: SourcePosition | undefined;
  /** Whether the code that starts it was read. If not, nothing can be said of what it leaves out. */
  readonly hasEntryPoint: boolean;
  /** One, unless an option depends on a value that only the running server has. The first then has the defaults. */
  readonly startups: readonly [Startup, ...Startup[]];
  /** The classes that may be controllers or page models, those of its libraries included. */
  readonly controllers: readonly TypeDeclaration[];
  readonly mappedHandlers: readonly MappedHandler[];
  /** Whether a handler at this place brings its models into the output. Others only show how the inputs are served. */
  isInput(source: SourcePosition): boolean;
  /** Only source has it. */
  readonly code?: ApplicationCode;
}

export interface ApplicationCode {
  /** The `.cshtml` files that have a class as their model. */
  pagesOf(pageModel: TypeDeclaration): readonly RazorPage[];
  /** All those of the application's own project, with a model or without. */
  pages(): readonly RazorPage[];
  handlerOf(controller: TypeReference, action: Method): HandlerCode;
  /** Whether the container has a validator, by its full name. */
  registers(validator: string): boolean;
}

export interface RazorPage {
  /** As its place gives it, such as `/Admin/Orders/Edit`. */
  readonly path: string;
  /** Set for a page in an area, whose name its path starts with. */
  readonly area?: string | undefined;
  /** What follows `@page`. */
  readonly template: string;
}

/** A handler that code maps to a route: of a minimal API, or a class of FastEndpoints. */
export interface MappedHandler {
  readonly host: "minimal" | "fastEndpoints";
  readonly methods: readonly string[];
  readonly route: string;
  /** What `WithName` gives it. */
  readonly routeName?: string | undefined;
  readonly action: string;
  readonly parameters: readonly Parameter[];
  readonly source: SourcePosition;
  readonly code: HandlerCode;
  /** FastEndpoints: `AllowFormData` or `AllowFileUploads`. */
  readonly takesForm?: boolean;
  /** Why `AddValidation()` does not reach it. */
  readonly unvalidatedBy?: "disabled" | "generic" | "otherAssembly" | undefined;
}

/** Stands in a route for a part that could not be worked out. */
export const unknownSegment = "{?}";

/** Each is worked out when it is asked for, since most actions need not be parsed. */
export interface HandlerCode {
  /** What runs before the handler. */
  filters(model: TypeReference, request: RequestFacts): readonly RequestEvent[];
  body(model: TypeReference, request: RequestFacts): readonly RequestEvent[];
  updatedModels?(): readonly UpdatedModel[];
  /** Set where its controller may keep validators in its members, and add rules to them. */
  readonly mayBuildValidators?: boolean;
}

/** What is known of every request that brings a model to a handler. */
export interface RequestFacts {
  readonly addresses: readonly { readonly method: string; readonly route: string }[];
  /** The parameter or property that has the model, and then the members that lead to it. */
  readonly holder: readonly string[];
  /** Set where the handler takes several of the model. */
  readonly collection?: "array" | "list" | undefined;
}

/** What a handler binds with `TryUpdateModelAsync`. */
export interface UpdatedModel {
  readonly type: TypeReference;
  /** The only ones that are bound, if the call lists any. */
  readonly members: readonly string[] | undefined;
  /** Empty if the call gives none. */
  readonly prefix: string;
}

/** Something that code does with a bound model, or with its errors. */
export type RequestEvent =
  /** `from` names the value, if it is one that the code was given and has not worked out. */
  | { readonly kind: "assign"; readonly path: readonly string[]; readonly from?: string | undefined }
  /** The errors under a key leave `ModelState`. An empty path takes all of them, or stands for a key that is not known. */
  | { readonly kind: "forget"; readonly path: readonly string[]; readonly isSure: boolean }
  | ({ readonly kind: "checkModelState" } & Conditional)
  /** The place among the filters at which the host answers an invalid request, if it does that at all. */
  | { readonly kind: "automaticCheck" }
  /** An object of another class is made from the model, or around it, and is handed on. */
  | { readonly kind: "copy"; readonly type: TypeReference; readonly holdsModel: boolean }
  /** `TryValidateModel`. */
  | { readonly kind: "revalidate" }
  | AnnotationsRun
  | ValidatorRun;

interface Conditional {
  /** Set where it lies in a branch of the handler's own code, whose condition is not the verdict of another check. */
  readonly isConditional?: boolean;
}

export interface AnnotationsRun extends Conditional {
  readonly kind: "annotations";
  readonly profile: "validator" | "miniValidation";
  readonly onlyRequired?: boolean;
  readonly recurses?: boolean;
  readonly isAsync?: boolean;
}

export interface ValidatorRun extends Conditional {
  readonly kind: "validator";
  /** Its full name, if the code names it. */
  readonly className?: string | undefined;
  readonly fromContainer: boolean;
  /** The controller's member that has it. `waits` tells that it runs only if the validators before it have passed. */
  readonly member?: { readonly name: string; readonly waits: boolean } | undefined;
  /** Absent for the default rules. */
  readonly ruleSets?: readonly string[] | "unknown" | undefined;
  readonly isCertain: boolean;
  /** Set where it answers together with MVC's own pass. */
  readonly joinsModelState?: boolean;
  /** Set where it is a part of that pass, and not run by a filter. */
  readonly runsWhileBinding?: boolean;
  /** Set where the code fills `RootContextData` for it. */
  readonly hasContextData?: boolean;
}

export interface Startup {
  readonly marks: ReadonlySet<StartupMark>;
  /** `mvc` is for System.Text.Json, or for Newtonsoft.Json if that is marked. */
  readonly json: Readonly<Record<"mvc" | MappedHandler["host"], JsonSetup>>;
  /** Model binders and their providers. */
  readonly binders: readonly RegisteredConverter[];
  /** Given to `SuppressChildValidationMetadataProvider`: MVC validates nothing within them. */
  readonly unvalidatedTypes: readonly TypeReference[];
  /** Why MVC may not run attributes as they are written. */
  readonly attributesDoubt?: Explanation | undefined;
  readonly localization?: LocalizationSettings | undefined;
  /** The same for minimal APIs, from .NET 11 on. */
  readonly minimalLocalization?: LocalizationSettings | undefined;
  readonly fluent: FluentOptions;
  readonly routes: readonly ConventionalRoute[];
  /** The templates of fallbacks and of other routes that take any method, whatever handles them. */
  readonly anyMethodRoutes?: readonly string[];
  /** What comes before the attribute routes of controllers. */
  readonly controllerPrefix?: string | undefined;
  /** The full names of the classes in the container. A parameter of such a type is no model. */
  readonly services: ReadonlySet<string>;
  /** What a feature provider closes generic controllers with, by the names of their type parameters. */
  readonly controllerTypeArguments?: ReadonlyMap<string, TypeReference> | undefined;
}

/** A service that start-up code adds, or an option that it sets. */
export type StartupMark =
  | ("controllers" | "views" | "razorPages" | "razorComponents" | "minimalValidation")
  | ("newtonsoftJson" | "noDataAnnotations" | "noImplicitRequired" | "jsonNamesInErrors")
  | ("apiControllers" | "noAutomaticBadRequest" | "noInferredSources" | "keepsAsyncSuffix" | "routeConventions")
  | ("fastEndpoints" | "fastEndpointsAnnotations" | "fastEndpointsDeclaredNames")
  | ("automaticValidators" | "validatesRootLists")
  | (
      | "localizers"
      | "dataAnnotationsLocalization"
      | "localizerProvider"
      | "minimalLocalizerProvider"
      | "otherLocalizers"
    );

/** What start-up code, or else the user, says of localisers. */
export interface LocalizationSettings {
  /** The `ResourcesPath` that `AddLocalization` is given. */
  readonly resourcesPath?: string;
  /** The full name of the class whose resources `DataAnnotationLocalizerProvider` gives for all models. */
  readonly sharedResource?: string;
}

/** How start-up code changes the JSON options from their defaults. */
export interface JsonSetup {
  readonly naming?: Naming | undefined;
  /** From a `JsonStringEnumConverter` or `StringEnumConverter` that serves all enums. */
  readonly enumNames?: EnumNames | undefined;
  /** The other converters. */
  readonly converters: readonly RegisteredConverter[];
  /** The `JsonSerializerContext` classes that are asked before reflection is. */
  readonly contexts: readonly TypeReference[];
  /** The other properties that it sets, such as `NumberHandling`. */
  readonly options: ReadonlyMap<string, Constant>;
}

/** How a converter reads enums by name. */
export interface EnumNames {
  readonly naming: Naming;
  readonly allowsNumbers: boolean;
}

/** Code that reads values in place of the framework: a converter, a binder, or something that may add one. */
export interface RegisteredConverter {
  readonly converter: TypeReference;
  /** The type that it is registered for, if its own class does not tell. */
  readonly target?: TypeReference;
}

/** FluentValidation's `ValidatorOptions.Global`. */
export interface FluentOptions {
  readonly stopsChain?: boolean;
  readonly stopsValidator?: boolean;
  /** Set by an option that decides which rules run, and is not understood. */
  readonly doubt?: Explanation | undefined;
  /** Whether default messages follow the culture of the request. */
  readonly translates: boolean;
}

export interface ConventionalRoute {
  readonly host: "mvc" | "webApi";
  readonly name?: string | undefined;
  readonly template: string;
  /** By lower-case name: `controller`, `action` and `area`. */
  readonly defaults: ReadonlyMap<string, string>;
}

const untouchedJson: JsonSetup = { converters: [], contexts: [], options: new Map() };

export const emptyStartup: Startup = {
  marks: new Set(),
  json: { mvc: untouchedJson, minimal: untouchedJson, fastEndpoints: untouchedJson },
  binders: [],
  unvalidatedTypes: [],
  fluent: { translates: true },
  routes: [],
  services: new Set(),
};

/** For models that come without one. */
export const noApplication: Application = {
  project: { packages: [] },
  hasEntryPoint: false,
  startups: [emptyStartup],
  controllers: [],
  mappedHandlers: [],
  isInput: () => true,
};
