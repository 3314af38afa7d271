/** Decides which syntax errors matter. That is known only once the models are. */
import type { Program } from "../../model/index.js";
import { positionKey } from "../../model/source.js";
import type { TypeDeclaration } from "../dotnet/declarations.js";
import { qualifiedNameOf } from "../dotnet/types/named.js";
import type { ReadRequest } from "../reader.js";
import { namesIn } from "./candidates.js";
import type { SourceDeclarations } from "./declarations.js";
import { frameworkTypes } from "./symbols/library-types.js";
import type { SourceType } from "./symbols/symbols.js";

const annotations = frameworkTypes["System.ComponentModel.DataAnnotations"]?.attributes?.split(/\s+/) ?? [];
const signsOfRules = new RegExp(String.raw`[[,:]\s*(?:${annotations.join("|")})(?:Attribute)?\b|IValidatableObject`);

export function reportFaults(program: Program, declarations: SourceDeclarations, request: ReadRequest): void {
  const { selects, excludes, diagnostics } = request;
  const broken = [...declarations.declared].filter(([, { fault }]) => fault);
  if (broken.length === 0) return;
  const isWanted = (type: TypeDeclaration): boolean => !excludes?.(...namesOf(type));
  const places = new Set(program.models.map(({ source }) => positionKey(source)));
  const models = declarations.candidates.filter((type) => places.has(positionKey(type.source)) && isWanted(type));
  const holders = holdersOf(models, declarations);

  for (const [type, { declaration, fault }] of broken) {
    const isUnselected = selects && declarations.candidates.includes(declaration) && !selects(...namesOf(declaration));
    // The error may have hidden the only rule, without which the type is not taken for a model.
    const mayBeModel = isWanted(declaration) && !isUnselected && showsRules(type);
    const model = holders.get(declaration) ?? (mayBeModel ? declaration : undefined);
    if (model) diagnostics.report("csharp-syntax", fault, { type: type.name, model: namesOf(model)[0] });
    else if (!selects && isWanted(declaration) && type.name.endsWith("Controller")) {
      diagnostics.report("controller-syntax", fault, { type: type.name });
    }
  }
}

function namesOf(type: TypeDeclaration): [name: string, qualifiedName: string] {
  return [[...type.outerNames, type.name].join(""), qualifiedNameOf(type)];
}

function showsRules({ parts }: SourceType): boolean {
  return parts.some(({ outline, scope }) => signsOfRules.test(scope.file.skeleton.slice(outline.start, outline.end)));
}

/** The types that make up some models, each with a model that it is, or is a part of. */
function holdersOf(
  models: readonly TypeDeclaration[],
  declarations: SourceDeclarations,
): Map<TypeDeclaration, TypeDeclaration> {
  const holders = new Map(models.map((model) => [model, model]));
  for (const [{ base, properties }, model] of holders) {
    const types = [
      ...(base ? [base] : []),
      ...properties.filter(({ getter }) => getter === "public").map(({ type }) => type),
    ];
    for (const part of types.flatMap(namesIn).flatMap((name) => declarations.find(name) ?? [])) {
      if (!holders.has(part)) holders.set(part, model);
    }
  }
  return holders;
}
