/** The validators that controllers keep in their members, and add rules to in their constructors. */
import { Diagnostics } from "../../../diagnostics/index.js";
import { cached } from "../../cached.js";
import type { Context } from "../../dotnet/context.js";
import type { BuiltValidators } from "../../dotnet/settings.js";
import { derivedTypesOf } from "../../dotnet/types/derived.js";
import { lineageOf } from "../../dotnet/types/lineage.js";
import type { ClosedType } from "../../dotnet/types/member-type.js";
import { isAssigned } from "../changes/analysis.js";
import { mentionsIn, ownNameOf, rootPath } from "../changes/mentions.js";
import type { Codebase } from "../codebase.js";
import { declaredMembers } from "../symbols/members.js";
import { lineageOf as layersOf } from "../symbols/names.js";
import type { Scope, SourceType } from "../symbols/symbols.js";
import type { Instance } from "./plan.js";
import { walkValidator } from "./walk/index.js";
import { fieldNamed } from "./walk/variables.js";
import { type Knowledge, notFollowed } from "./walk/walk.js";

/** Those that the endpoints of a way run on a model. A body of a derived type goes to them too. */
export function builtFor(model: ClosedType, context: Context): BuiltValidators | undefined {
  const { built } = context.server.validator;
  const isMeant = (layer: ClosedType, index: number): boolean =>
    layer.id === built?.model && (index === 0 || derivedTypesOf(layer, context) !== undefined);
  return built && lineageOf(model, context.declarations).layers.some(isMeant) ? built : undefined;
}

export interface BuiltValidator {
  readonly validator: Instance;
  /** That of the controller. */
  readonly scope: Scope;
}

export class ControllerValidators {
  readonly #codebase: Codebase;
  readonly #walked = new Map<SourceType, Instance>();

  constructor(codebase: Codebase) {
    this.#codebase = codebase;
  }

  /** A validator that is just as its class makes it is not one of these. */
  find(controller: string, member: string, knowledge: Knowledge): BuiltValidator | undefined {
    const type = this.#codebase.types.get(controller);
    const scope = type?.parts[0]?.scope;
    if (!type || !scope) return undefined;
    const self = cached(this.#walked, type, () => walkController(type, knowledge));
    const validator = fieldNamed(member, { self, layer: type })?.held;
    if (validator?.kind !== "instance" || validator.isDefault) return undefined;
    validator.doubt ??= self.doubt;
    return { validator, scope };
  }
}

function walkController(type: SourceType, knowledge: Knowledge): Instance {
  // Most of what a controller's constructor does has no bearing on rules, and so is not worth a warning.
  const self = walkValidator(type, { ...knowledge, diagnostics: new Diagnostics() });
  for (const name of assignedLater(type)) {
    const held = fieldNamed(name, { self, layer: type })?.held;
    if (held?.kind === "instance") held.doubt ??= notFollowed(`a later change of ${name}`, type.position());
  }
  return self;
}

/** The members that code outside the constructors assigns to, or sets a property of, such as the cascade mode. */
function assignedLater(type: SourceType): string[] {
  return layersOf(type)
    .flatMap(declaredMembers)
    .filter(({ syntax }) => syntax.type !== "constructor_declaration")
    .flatMap(({ syntax, scope }) => mentionsIn(rootPath(syntax, scope)))
    .filter((mention) => {
      const { parent } = mention;
      return isAssigned(mention) || (parent?.node.type === "member_access_expression" && isAssigned(parent));
    })
    .flatMap(({ node }) => ownNameOf(node) ?? []);
}
