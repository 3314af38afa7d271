/** How one of .NET's pipelines takes a model. The attributes mean the same in all; which run, and when, differs. */
export interface Profile {
  /** Whose code runs the rules. It decides the details that have no option here, such as where a result is filed. */
  readonly engine: "mvc" | "minimal" | "validator" | "miniValidation";
  /** What turns a request into an object. `json` is System.Text.Json, unless the server is set to Newtonsoft's. */
  readonly binder: "json" | "newtonsoft" | "form";
  readonly isFramework: boolean;
  /** Whether a reference type that is declared not null is required without saying so. */
  readonly implicitRequired: boolean;
  /** Whether a failed `[Required]` is its member's only error. */
  readonly requiredStops: boolean;
  /**
   * Set for `Validator.TryValidateObject` without `validateAllProperties: true`. Of a member's attributes it runs only
   * the first `[Required]`. The attributes on the class and `Validate` run as usual.
   */
  readonly onlyRequired?: boolean;
  readonly enters: "everything" | "objectsAndLists" | "nothing";
  /** Whether a member's own rules run only if all that lies inside it has passed. */
  readonly childrenFirst: boolean;
  /** Where an object is checked as the derived type that it has, and not as the type that is declared. */
  readonly seesDerivedTypes: "atRoot" | "everywhere";
  /** Where the rules of a positional record are looked for. */
  readonly recordRules: "parameters" | "properties" | "both";
  readonly readsDisplayName: boolean;
  /** The attribute that names a class whose members lend their attributes. */
  readonly buddyAttribute?: string;
  /** The attributes that exempt a member or a type from validation. */
  readonly exemptions: readonly string[];
  /** Whether it calls `IsValidAsync` and `ValidateAsync`, in place of their synchronous twins. */
  readonly awaitsRules?: boolean;
  readonly depthLimit?: number;
}

export const modelMetadataType = "Microsoft.AspNetCore.Mvc.ModelMetadataTypeAttribute";
export const metadataType = "System.ComponentModel.DataAnnotations.MetadataTypeAttribute";

const api: Profile = {
  engine: "mvc",
  binder: "json",
  isFramework: false,
  implicitRequired: true,
  requiredStops: false,
  enters: "everything",
  childrenFirst: true,
  seesDerivedTypes: "atRoot",
  recordRules: "parameters",
  readsDisplayName: true,
  buddyAttribute: modelMetadataType,
  exemptions: ["Microsoft.AspNetCore.Mvc.ModelBinding.Validation.ValidateNeverAttribute"],
  depthLimit: 32,
};

const validator: Profile = {
  engine: "validator",
  binder: "json",
  isFramework: false,
  implicitRequired: false,
  requiredStops: true,
  enters: "nothing",
  childrenFirst: false,
  seesDerivedTypes: "atRoot",
  recordRules: "properties",
  readsDisplayName: false,
  exemptions: [],
  depthLimit: 64,
};

const minimal: Profile = {
  ...validator,
  engine: "minimal",
  enters: "objectsAndLists",
  seesDerivedTypes: "everywhere",
  recordRules: "both",
  exemptions: [
    "Microsoft.Extensions.Validation.SkipValidationAttribute",
    "System.Text.Json.Serialization.JsonIgnoreAttribute",
  ],
  awaitsRules: true,
};

/** `MiniValidator.TryValidate` of MiniValidation 0.9. Later versions give the same verdicts, with more errors at once. */
const miniValidation: Profile = {
  ...validator,
  engine: "miniValidation",
  enters: "everything",
  seesDerivedTypes: "everywhere",
  recordRules: "both",
};

const webapi2: Profile = {
  ...api,
  binder: "newtonsoft",
  isFramework: true,
  implicitRequired: false,
  recordRules: "properties",
  buddyAttribute: metadataType,
  exemptions: [],
  depthLimit: 256,
};

export const profiles = {
  api,
  form: { ...api, binder: "form" },
  minimal,
  validator,
  miniValidation,
  webapi2,
  mvc5: { ...webapi2, binder: "form", childrenFirst: false },
} as const satisfies Record<string, Profile>;

export type ProfileName = keyof typeof profiles;
