/** What the lambda of a `RuleFor` shows by its syntax alone. */
import type { Explanation } from "../../../../model/index.js";
import type { Context } from "../../../dotnet/context.js";
import type { TypeReference } from "../../../dotnet/declarations.js";
import { membersOf } from "../../../dotnet/members/index.js";
import type { Member } from "../../../dotnet/members/member.js";
import type { ClosedType } from "../../../dotnet/types/member-type.js";
import type { Syntax } from "../../syntax/syntax.js";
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

export function namesOf({ accessor, propertyName, displayName, source }: Chain, { lowering }: Place): Names {
  const textOf = (held: Held): string | undefined => {
    const known = constantOf(held, lowering);
    return known?.kind === "string" ? known.value : undefined;
  };
  const members = bodyOf(accessor) || !accessor ? membersReadBy(accessor).join(".") : undefined;
  const name = propertyName ? (textOf(propertyName) ?? membersReadBy(propertyName).at(-1)) : members;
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

/** The members that a lambda reads, such as `Address.City`. */
export function membersReadBy(held: Held | undefined): readonly string[] {
  const body = bodyOf(held);
  return body ? propertyNamesOf(body) : [];
}

/** The declared type of what a `RuleFor` reads from a model, if that is only members. */
export function propertyTypeOf(
  { over, accessor }: Chain,
  model: ClosedType | undefined,
  context: Context,
): TypeReference | undefined {
  const body = over === "value" ? bodyOf(accessor) : undefined;
  const chain = body && memberChainOf(body);
  let [owner, member]: [ClosedType | undefined, Member | undefined] = [model, undefined];
  for (const name of chain?.root.type === "identifier" ? chain.names : []) {
    member = owner && membersOf(owner, context).find((each) => each.name === name);
    owner = member?.type.kind === "model" ? member.type.model : undefined;
  }
  return member?.declaredType;
}
