import { serverOnly } from "../../../diagnostics/index.js";
import { isSame } from "../../../memory/same.js";
import type { Check } from "../../../model/index.js";
import { cached } from "../../cached.js";
import type { Context } from "../../dotnet/context.js";
import { holdsRules } from "../../dotnet/selection.js";
import type { BuiltValidatorRun, DotnetServer } from "../../dotnet/settings.js";
import { lineageOf } from "../../dotnet/types/lineage.js";
import type { ClosedType } from "../../dotnet/types/member-type.js";
import type { ValidatorRules } from "../../dotnet/validators.js";
import type { ReadRequest } from "../../reader.js";
import type { Codebase } from "../codebase.js";
import type { Project } from "../project/project.js";
import type { Scope, SourceType } from "../symbols/symbols.js";
import { certain, type Translator } from "../translate/index.js";
import { ValidatorChooser } from "./choice.js";
import { builtFor, ControllerValidators } from "./controllers.js";
import type { ValidatorClass } from "./find.js";
import type { Used } from "./leftovers.js";
import { mayKeepValidators } from "./lifetime.js";
import { propertyTypeOf } from "./lower/accessors.js";
import { guardDoubt } from "./lower/chain.js";
import { constantOf } from "./lower/code.js";
import type { Lowered, Lowering, Piece, Place } from "./lower/place.js";
import { lowerBesideOthers, lowerValidator } from "./lower/validator.js";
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
  readonly #controllers: ControllerValidators;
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
    this.#controllers = new ControllerValidators(codebase);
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
    const built = builtFor(model, context);
    const ofClass = built?.withClass === false ? unjudged : this.#lowerClass(model, context);
    const judged = (built?.runs ?? []).reduce((before, run) => this.#withBuilt(before, run, model, context), ofClass);
    lowered.set(model.id, judged);
    return judged;
  }

  isBuiltBy(controller: ClosedType, member: string, model: ClosedType, context: Context): boolean {
    const knowledge = this.#knowledgeOf(model, context);
    const built = this.#controllers.find(controller.declaration.fullName, member, knowledge);
    const own = built?.validator.type && this.#models.get(built.validator.type);
    return (
      built !== undefined && (!own || lineageOf(model, context.declarations).layers.some(({ id }) => id === own.id))
    );
  }

  #lowerClass(model: ClosedType, context: Context): Judged {
    const { fluent, validator } = context.server;
    const candidates = this.#chooser.choose(model, context);
    const names = candidates.map(({ name }) => name).join(", ");
    const doubt =
      candidates.length > 1
        ? serverOnly("validator-ambiguous", { model: model.declaration.name, names })
        : (fluent.doubt ?? validator.doubt);
    const all = candidates.flatMap((symbol) => {
      const scope = symbol.parts[0]?.scope;
      const instance = this.#walk(symbol, model, context);
      return scope ? this.#lowerWith(instance, scope, { doubt, ruleSets: validator.ruleSets }, model, context) : [];
    });
    return { ...(all[0] ?? unjudged), rules: all.flatMap(({ rules }) => rules) };
  }

  /** Adds a controller's validator to those that run before it. */
  #withBuilt(before: Judged, run: BuiltValidatorRun, model: ClosedType, context: Context): Judged {
    const built = this.#controllers.find(run.controller, run.member, this.#knowledgeOf(model, context));
    if (!built) return before;
    const guard = run.waits ? guardDoubt(before.withheld) : undefined;
    const doubt = context.server.fluent.doubt ?? run.doubt ?? guard;
    const own = this.#lowerWith(built.validator, built.scope, { doubt, ruleSets: run.ruleSets }, model, context);
    const earlier = run.waits ? before.stages : before.stages.slice(0, -1);
    const last = [...before.stages.slice(earlier.length), ...own.stages].flat();
    return {
      stages: last.length > 0 ? [...earlier, last] : earlier,
      rules: [...before.rules, ...own.rules],
      withheld: before.withheld ?? own.withheld,
      tellsPlace: before.tellsPlace || own.tellsPlace,
    };
  }

  #translationsFor(projects: readonly Project[], { language, server }: Context): ReadonlyMap<string, string> {
    if (!server.fluent.translates) return new Map();
    return cached(this.#translations, language.name, () => libraryTranslations(language, projects, this.#request));
  }

  #walk(symbol: SourceType, model: ClosedType, context: Context): Instance {
    return cached(this.#walked, symbol, () => walkValidator(symbol, this.#knowledgeOf(model, context)));
  }

  #knowledgeOf(model: ClosedType, context: Context): Knowledge {
    const reading = { site: { ...context, model }, translator: this.#translator };
    return {
      diagnostics: context.diagnostics,
      constantOf: (held) => constantOf(held, reading),
      propertyTypeOf: ({ chain, owner }) => propertyTypeOf(chain, owner.type && this.#models.get(owner.type), context),
    };
  }

  #lowerWith(
    instance: Instance,
    scope: Scope,
    { doubt, ruleSets }: Pick<Place, "doubt" | "ruleSets">,
    model: ClosedType,
    context: Context,
  ): Judged {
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
      lowering,
      instance: root,
      validators: [],
      locals: [],
      index: undefined,
      isTop: true,
      doubt,
      ruleSets,
      inheritedSets: undefined,
    };
    const stages = builtFor(model, context) ? [lowerBesideOthers(instance, place)] : lowerValidator(instance, place);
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
      !builtFor(model, context) &&
      validator.type === own &&
      validator.isDefault &&
      isSame(ruleSets, context.server.validator.ruleSets);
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
