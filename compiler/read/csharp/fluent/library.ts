/** Tells the project's classes that build on FluentValidation's. */
import type { Declarations, TypeReference } from "../../dotnet/declarations.js";
import { lineageOf as closedLineageOf, findClosed } from "../../dotnet/types/lineage.js";
import type { ClosedType } from "../../dotnet/types/member-type.js";
import { basesOf, lineageOf } from "../symbols/names.js";
import type { Base, SourceType } from "../symbols/symbols.js";

/** The first base class that has no source. */
export function foreignBaseOf(type: SourceType): Base | undefined {
  return basesOf(lineageOf(type).at(-1) ?? type).find(({ symbol }) => symbol?.kind !== "source");
}

/** The base classes that bring no rules of their own. `Validator<T>` is that of FastEndpoints. */
export const plainBase = /^(?:Abstract|Inline|)Validator$/;

const validatorName = /^(?!I[A-Z]|\w*PropertyValidator)\w*Validator/;

/** Any other base from a package is known by its name, and by the rules that are written in its heir. */
export function isValidator(type: SourceType): boolean {
  const base = foreignBaseOf(type)?.syntax;
  if (!base?.text.endsWith(">") || !validatorName.test(base.name)) return false;
  return (
    /^(?:Abstract|Inline)Validator$/.test(base.name) || lineageOf(type).some((layer) => /\bRuleFor/.test(textOf(layer)))
  );
}

export function isPropertyValidator(type: SourceType): boolean {
  return foreignBaseOf(type)?.syntax.name === "PropertyValidator";
}

/** The class or struct of the user's that a type of validator is for. */
export function modelJudgedBy(
  validator: TypeReference | undefined,
  declarations: Declarations,
): ClosedType | undefined {
  const own = findClosed(validator, declarations);
  const base = own ? closedLineageOf(own, declarations).foreignBase : validator;
  const model = findClosed(base && "arguments" in base ? base.arguments[0] : undefined, declarations);
  const isOpen = model?.arguments.some(({ kind }) => kind === "parameter");
  return /^(?:class|struct)$/.test(model?.declaration.kind ?? "") && !isOpen ? model : undefined;
}

/** Without comments and the contents of strings. */
export function textOf({ parts }: SourceType): string {
  return parts.map(({ outline, scope }) => scope.file.skeleton.slice(outline.start, outline.end)).join("\n");
}

/** The parameters of the calls that have several, so that named arguments find their places. */
export const parameterNames: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    Length: ["min", "max"],
    Matches: ["expression", "options"],
    Equal: ["toCompare", "comparer"],
    NotEqual: ["toCompare", "comparer"],
    InclusiveBetween: ["from", "to", "comparer"],
    ExclusiveBetween: ["from", "to", "comparer"],
    IsEnumName: ["enumType", "caseSensitive"],
    PrecisionScale: ["precision", "scale", "ignoreTrailingZeros"],
    ScalePrecision: ["scale", "precision", "ignoreTrailingZeros"],
    When: ["predicate", "action", "applyConditionTo"],
    Unless: ["predicate", "action", "applyConditionTo"],
    Transform: ["from", "to"],
    TransformForEach: ["expression", "to"],
    RuleSet: ["ruleSetName", "action"],
  }),
);

/** The calls that the library's own validator classes stand for, where their constructors take the same arguments. */
export const callsByClass: ReadonlyMap<string, string> = new Map([
  ...[
    ...["NotNull", "NotEmpty", "Null", "Empty", "Equal", "NotEqual", "Length", "MinimumLength", "MaximumLength"],
    ...["CreditCard", "LessThan", "GreaterThan", "InclusiveBetween", "ExclusiveBetween", "PrecisionScale"],
  ].map((call): [string, string] => [`${call}Validator`, call]),
  ["ExactLengthValidator", "Length"],
  ["RegularExpressionValidator", "Matches"],
  ["AspNetCoreCompatibleEmailValidator", "EmailAddress"],
  ["LessThanOrEqualValidator", "LessThanOrEqualTo"],
  ["GreaterThanOrEqualValidator", "GreaterThanOrEqualTo"],
]);
