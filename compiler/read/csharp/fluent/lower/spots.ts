/** The value that a chain judges, what it is called, and where its errors go. */

import { serverOnly } from "../../../../diagnostics/index.js";
import { constant, subject } from "../../../../model/build.js";
import type { Explanation, Expression, Rule, Step, TextPart } from "../../../../model/index.js";
import { nodesIn } from "../../../../model/walk.js";
import { membersOf } from "../../../dotnet/members/index.js";
import { namingPolicies } from "../../../dotnet/naming.js";
import { type Datum, datum, nameOf, nullValue } from "../../translate/index.js";
import { respelled, segmentsOf } from "../../translate/meaning/places.js";
import type { Chain, Component, Held } from "../plan.js";
import { bodyOf, namesOf, withoutUnwrapping } from "./accessors.js";
import { resultOf } from "./code.js";
import { splitPascalCase } from "./names.js";
import type { Place, Spot } from "./place.js";

export interface Target extends Spot {
  /** `{PropertyName}`, unless `displayName` gives another. */
  readonly label: string;
  readonly displayName: Held | undefined;
  /** Without a property, the display name is the key of the chain's own errors, but no part of those of a child's. */
  readonly isNameless: boolean;
  /** Makes what the code of the chain is given out of the `value`, which is then the object itself. */
  readonly projection: Held | undefined;
  /** Makes what the components are given out of the `value`. */
  readonly transform: Held | undefined;
  /** The JSON name of the field whose check the chain is, or is a part of. */
  readonly field: string | undefined;
  /** Whether the value is the subject of that check, and its errors go there. */
  readonly isHome: boolean;
  /** False while the field has a value that only the server knows. */
  readonly isKnown: Expression;
  readonly doubt: Explanation | undefined;
}

export function targetOf(chain: Chain, place: Place): Target {
  const { instance, lowering, isTop } = place;
  const projection = projectionIn(chain);
  const read =
    chain.accessor && !projection ? resultOf(chain.accessor, instance.value, place) : { value: instance.value };
  const value = "value" in read ? read.value : nullValue;
  const { name, key, doubt } = namesOf(chain, place);
  const path = pathWithin(instance, segmentsOf([chain.propertyName ? key : withoutUnwrapping(key, place)]), place);

  const root = nodesIn([value.code]).find((node) => node.kind === "field");
  const members = isTop ? membersOf(lowering.site.model, lowering.site) : [];
  const field = members.find((member) => member.name === root?.name)?.jsonName;
  const isOwnField = value.code.kind === "field" && path.length === 1 && path[0] === field;
  // Any other component that reads a field asks by itself whether the client has it.
  const needsGuard = isOwnField || chain.over === "items" || chain.components.some(({ items }) => items);
  return {
    value,
    path,
    key: keyWithin(instance, key),
    label: splitPascalCase(
      chain.propertyName ? name : namingPolicies[lowering.site.server.validatorNaming](name),
      lowering.features.labelsWithoutDots,
    ),
    displayName: chain.displayName,
    isNameless: name === "",
    projection,
    transform: chain.transform,
    field,
    isHome: isOwnField || (isTop && value.code.kind === "self" && path.length === 0),
    isKnown: needsGuard && "isKnown" in read ? read.isKnown : constant(true),
    doubt: "serverOnly" in read ? read.serverOnly : doubt,
  };
}

/** `RuleFor(x => new { x.Start, x.End })` hands several members to the user's own code. */
function projectionIn({ accessor, components }: Chain): Held | undefined {
  const isAnonymous = bodyOf(accessor)?.type === "anonymous_object_creation_expression";
  return isAnonymous && components.every(({ name }) => /^(?:Must|Custom)/.test(name)) ? accessor : undefined;
}

/** These members of the framework's types show in keys, as in `Lines.Count`. */
const frameworkMember = /^(?:Count|Length|Value|Values|Keys|Date|Year|FileName|ContentType|ContentLength)$/;

export function pathWithin(
  { path, value }: Spot,
  segments: readonly TextPart[],
  { lowering: { site } }: Place,
): TextPart[] {
  const inJson = (segment: TextPart, index: number): TextPart =>
    index > 0 && typeof segment === "string" && frameworkMember.test(segment)
      ? namingPolicies[site.server.naming](segment)
      : segment;
  return [...path, ...respelled(segments, value.type.kind === "model" ? value.type : undefined, site).map(inJson)];
}

function keyWithin({ key }: Spot, name: string): TextPart[] {
  return [...key, key.some(Boolean) && name !== "" ? `.${name}` : name];
}

/** The value as the steps of its chain name it. */
export function judgedValue({ value, isHome }: Target): Datum {
  return isHome && value.code.kind === "field" ? { ...value, code: subject } : value;
}

export interface Items {
  readonly list: Datum;
  /** One item, and the place inside the loop. */
  readonly target: Target;
  readonly place: Place;
  readonly loop: Omit<Extract<Step, { kind: "each" }>, "steps">;
}

export function itemsOf(list: Target, outer: Place): Items {
  const { type } = list.value;
  const suffix = outer.locals.length / 2 + 1;
  const [index = "", item = ""] = ["index", "item"].map((name) => (suffix > 1 ? name + suffix : name));
  const position: Expression = { kind: "local", name: index };
  const isList = type.kind === "list" && type.collection !== "lazy" && list.path.length > 0;
  const doubt = type.kind === "opaque" ? type.reason : serverOnly("type-not-supported", { type: nameOf(type) });
  const value = isList ? datum(type.item, { kind: "local", name: item }) : nullValue;
  return {
    list: judgedValue(list),
    target: {
      ...list,
      value,
      path: [...list.path, position],
      key: [...list.key, "[", position, "]"],
      isHome: false,
      isNameless: false,
    },
    place: {
      ...outer,
      locals: [...outer.locals, index, item],
      index: position,
      doubt: outer.doubt ?? (isList ? undefined : doubt),
    },
    loop: { kind: "each", index, item },
  };
}

/** A rule belongs to the field that gets its errors. */
export function ruleOf(component: Component, { path: [first] }: Spot, place: Place, reason = place.doubt): Rule {
  const { site } = place.lowering;
  const field = membersOf(site.model, site).find(({ jsonName, isSent }) => isSent && jsonName === first)?.jsonName;
  return {
    name: component.name,
    ...(field !== undefined && { field }),
    source: component.source,
    ...(reason && { serverOnly: reason }),
  };
}
