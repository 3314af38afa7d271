/** What the lambda of a `RuleFor` shows by its syntax alone. */

import type { Explanation } from "../../../../model/index.js";
import type { Context } from "../../../dotnet/context.js";
import type { TypeReference } from "../../../dotnet/declarations.js";
import { membersOf } from "../../../dotnet/members/index.js";
import type { Member } from "../../../dotnet/members/member.js";
import type { ClosedType } from "../../../dotnet/types/member-type.js";
import type { Syntax } from "../../syntax/syntax.js";
import { isValueType, type Type } from "../../translate/core/types.js";
import type { Chain, Held } from "../plan.js";
import { notFollowed, quoteHeld } from "../walk/walk.js";
import { constantOf } from "./code.js";
import { memberChainOf, propertyNamesOf } from "./names.js";
import type { Place } from "./place.js";

interface Names {
  /** Of the chain's property. */
  readonly name: string;
  /** Of its errors. Without a property, that is the display name. */
  readonly key: string;
  readonly doubt?: Explanation | undefined;
}

export function namesOf({ accessor, propertyName, displayName, source }: Chain, place: Place): Names {
  const { lowering } = place;
  const textOf = (held: Held): string | undefined => {
    const known = constantOf(held, lowering);
    return known?.kind === "string" ? known.value : undefined;
  };
  const members = bodyOf(accessor) || !accessor ? membersReadBy(accessor, place).join(".") : undefined;
  const name = propertyName ? (textOf(propertyName) ?? membersReadBy(propertyName, place).at(-1)) : members;
  const naming = propertyName ?? accessor;
  if (name === undefined)
    return { name: "", key: members ?? "", doubt: naming && notFollowed(quoteHeld(naming), source) };
  if (name !== "" || propertyName || !displayName) return { name, key: name };
  const key = textOf(displayName);
  if (key === undefined) lowering.site.diagnostics.report("validator-text", source, { code: quoteHeld(displayName) });
  return { name, key: key ?? "" };
}

export function bodyOf(lambda: Held | undefined): Syntax | undefined {
  return lambda?.kind === "closure" && lambda.syntax.type === "lambda_expression"
    ? lambda.syntax.field("body")
    : undefined;
}

/** The members that a lambda reads, such as `Address.City`. The `Length` of an array is an operator to the library. */
export function membersReadBy(held: Held | undefined, { instance, lowering }: Place): readonly string[] {
  const body = bodyOf(held);
  const names = body ? propertyNamesOf(body) : [];
  const { type } = instance.value;
  const owner =
    names.at(-1) === "Length" && type.kind === "model"
      ? typeAt(names.slice(0, -1), type.model, lowering.site)
      : undefined;
  return owner?.kind === "array" ? names.slice(0, -1) : names;
}

/** The `Value` of a `Nullable<T>` is in the server's key, as in `Days.Value`, but is no place in the JSON. */
export function withoutUnwrapping(key: string, { instance, lowering }: Place): string {
  let type: Type | undefined = instance.value.type;
  const kept: string[] = [];
  for (const name of key.split(".")) {
    if (name === "Value" && type?.nullable && isValueType(type) && kept.length > 0) type = { ...type, nullable: false };
    else {
      kept.push(name);
      const members: readonly Member[] = type?.kind === "model" ? membersOf(type.model, lowering.site) : [];
      type = members.find((member) => member.name === name)?.type;
    }
  }
  return kept.join(".");
}

/** The declared type of what a `RuleFor` reads from a model, if that is only members. */
export function propertyTypeOf(
  { over, accessor, transform }: Chain,
  model: ClosedType | undefined,
  context: Context,
): TypeReference | undefined {
  const body = over === "value" && !transform ? bodyOf(accessor) : undefined;
  const chain = body && memberChainOf(body);
  return model && chain?.root.type === "identifier" ? typeAt(chain.names, model, context) : undefined;
}

function typeAt([first, ...rest]: readonly string[], model: ClosedType, context: Context): TypeReference | undefined {
  const member = membersOf(model, context).find(({ name }) => name === first);
  if (rest.length === 0) return member?.declaredType;
  return member?.type.kind === "model" ? typeAt(rest, member.type.model, context) : undefined;
}
