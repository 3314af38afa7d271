import { serverOnly } from "../../../diagnostics/index.js";
import type { Check, Explanation } from "../../../model/index.js";
import { cached } from "../../cached.js";
import type { Context } from "../../dotnet/context.js";
import { holdsRules } from "../../dotnet/selection.js";
import type { DotnetServer } from "../../dotnet/settings.js";
import type { ClosedType } from "../../dotnet/types/member-type.js";
import type { ValidatorRules } from "../../dotnet/validators.js";
import type { ReadRequest } from "../../reader.js";
import type { Codebase } from "../codebase.js";
import type { Project } from "../project/project.js";
import type { SourceType } from "../symbols/symbols.js";
import { certain, type Translator } from "../translate/index.js";
import { ValidatorChooser } from "./choice.js";
import type { ValidatorClass } from "./find.js";
import type { Used } from "./leftovers.js";
import { mayKeepValidators } from "./lifetime.js";
import { propertyTypeOf } from "./lower/accessors.js";
import { constantOf } from "./lower/code.js";
import type { Lowered, Lowering, Piece, Place } from "./lower/place.js";
import { lowerValidator } from "./lower/validator.js";
import type { Instance } from "./plan.js";
import { libraryTranslations } from "./translations.js";
import { featuresOf, versionAmong } from "./versions.js";
import { walkValidator } from "./walk/index.js";
import type { Knowledge } from "./walk/walk.js";

interface Judged extends ValidatorRules, Pick<Lowered, "withheld">, Pick<Lowering, "tellsPlace"> {}

const unjudged: Judged = { stages: [], rules: [], withheld: undefined, tellsPlace: false };

/** Walks each validator once, and lowers it once for each model that it judges and each way of that model. */
export class ValidatorReader {
  readonly used: Used = { classes: new Set(), chains: new Set() };
  readonly #chooser: ValidatorChooser;
  readonly #models: ReadonlyMap<SourceType, ClosedType | undefined>;
  readonly #translator: Translator;
  readonly #areLongLived: boolean;
  readonly #walked = new Map<SourceType, Instance>();
  readonly #lowered = new Map<DotnetServer, Map<string, Judged>>();
  readonly #request: ReadRequest;
  readonly #translations = new Map<string, ReadonlyMap<string, string>>();

  constructor(classes: readonly ValidatorClass[], codebase: Codebase, translator: Translator, request: ReadRequest) {
    this.#request = request;
    this.#chooser = new ValidatorChooser(classes);
    this.#models = new Map(classes.map(({ symbol, model }) => [symbol, model]));
    this.#translator = translator;
    this.#areLongLived = mayKeepValidators(codebase.files);
  }

  classesOf(model: ClosedType, context: Context): string[] {
    return this.#chooser.allFor(model, context).map(({ symbol }) => symbol.fullName);
  }

  lower(model: ClosedType, context: Context): Judged {
    const { server } = context;
    const lowered = cached(this.#lowered, server, () => new Map<string, Judged>());
    const known = lowered.get(model.id);
    if (known) return known;
    // A validator that is set on its own children finds itself here.
    lowered.set(model.id, unjudged);
    const candidates = this.#chooser.choose(model, context);
    const names = candidates.map(({ name }) => name).join(", ");
    const doubt =
      candidates.length > 1
        ? serverOnly("validator-ambiguous", { model: model.declaration.name, names })
        : (server.fluent.doubt ?? server.validator.doubt);
    const all = candidates.map((symbol) => this.#lowerWith(symbol, model, doubt, context));
    const judged = { ...(all[0] ?? unjudged), rules: all.flatMap(({ rules }) => rules) };
    lowered.set(model.id, judged);
    return judged;
  }

  #translationsFor(projects: readonly Project[], { language, server }: Context): ReadonlyMap<string, string> {
    if (!server.fluent.translates) return new Map();
    return cached(this.#translations, language.name, () => libraryTranslations(language, projects, this.#request));
  }

  #walk(symbol: SourceType, model: ClosedType, context: Context): Instance {
    const reading = { site: { ...context, model }, translator: this.#translator };
    const knowledge: Knowledge = {
      diagnostics: context.diagnostics,
      constantOf: (held) => constantOf(held, reading),
      propertyTypeOf: ({ chain, owner }) => propertyTypeOf(chain, owner.type && this.#models.get(owner.type), context),
    };
    const instance = this.#walked.get(symbol) ?? walkValidator(symbol, knowledge);
    this.#walked.set(symbol, instance);
    return instance;
  }

  #lowerWith(symbol: SourceType, model: ClosedType, doubt: Explanation | undefined, context: Context): Judged {
    const scope = symbol.parts[0]?.scope;
    if (!scope) return unjudged;
    const root = { value: certain({ kind: "model", model, nullable: false }, { kind: "self" }), path: [], key: [] };
    const lowering: Lowering = {
      ...{ site: { ...context, model }, translator: this.#translator, scope, root, used: this.used },
      ...{
        areLongLived: this.#areLongLived,
        features: featuresOf(versionAmong(scope.compilation.visible)),
        tellsPlace: false,
      },
      validatorsLowered: 0,
      translations: () => this.#translationsFor(scope.compilation.visible, context),
      validatorOf: (type) => {
        const [only, other] = this.#chooser.choose(type, context);
        return only && !other ? this.#walk(only, type, context) : undefined;
      },
      checkerFor: (validator, type, place) => this.#checkerFor(validator, type, place, context),
    };
    const place: Place = {
      ...{ lowering, instance: root, validators: [], locals: [], index: undefined, isTop: true, doubt },
      ...{ ruleSets: context.server.validator.ruleSets, inheritedSets: undefined },
    };
    const stages = lowerValidator(this.#walk(symbol, model, context), place);
    const pieces = stages.flat();
    return {
      stages: stages.map(checksOf).filter((stage) => stage.length > 0),
      rules: pieces.flatMap(({ rules }) => rules),
      withheld: pieces.find(({ withheld }) => withheld)?.withheld,
      tellsPlace: lowering.tellsPlace,
    };
  }

  /** A model's checker also runs its attributes, and the rule sets of its way. */
  #checkerFor(validator: Instance, model: ClosedType, { ruleSets }: Place, context: Context): Judged | undefined {
    const [own, other] = this.#chooser.choose(model, context);
    const isOwn =
      own !== undefined &&
      !other &&
      validator.type === own &&
      validator.isDefault &&
      ruleSets === context.server.validator.ruleSets;
    const judged = isOwn && !holdsRules(model, context) ? this.lower(model, context) : undefined;
    return judged?.tellsPlace ? undefined : judged;
  }
}

/** Neighbours on one field are one check. */
function checksOf(pieces: readonly Piece[]): Check[] {
  const checks: Check[] = [];
  for (const { field, steps, rules } of pieces.filter((piece) => piece.steps.length > 0)) {
    const last = checks.at(-1);
    if (field === undefined) checks.push({ name: rules[0]?.name ?? "rules", steps });
    else if (last?.field === field) checks[checks.length - 1] = { field, steps: [...last.steps, ...steps] };
    else checks.push({ field, steps });
  }
  return checks;
}
