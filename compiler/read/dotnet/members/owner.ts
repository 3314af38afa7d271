import type { Context } from "../context.js";
import type { Attribute, Constructor, TypeDeclaration, TypeReference } from "../declarations.js";
import { metadataType, modelMetadataType } from "../profiles.js";
import { converterOfModel } from "../types/converters.js";
import { inheritedAttributes, lineageOf, spell } from "../types/lineage.js";
import type { ClosedType } from "../types/member-type.js";
import { bindingAttributeOf, isBoundOnGet, isPageModel } from "./bound-properties.js";
import { constructorOf } from "./construction.js";
import { chainFrom, type Step } from "./constructor-chain.js";
import { buddyOf, type DeclaredMember, declaredMembers, lentAttributes } from "./declared.js";

/** What a type's members have in common. */
export interface Owner {
  readonly declaration: TypeDeclaration;
  /** It and its bases. */
  readonly layers: readonly TypeDeclaration[];
  readonly attributes: readonly Attribute[];
  readonly members: readonly DeclaredMember[];
  /** A page model has only its bound properties as members. */
  readonly isPage: boolean;
  /** The constructor that the binder calls. */
  readonly called: Constructor | undefined;
  /** What that constructor, and those that it calls, do. */
  readonly steps: readonly Step[];
  readonly converter: TypeReference | undefined;
  /** Whether start-up code turns validation off within it. */
  readonly isExempt: boolean;
  /** From its buddy class, by member. */
  readonly lent: ReadonlyMap<string, readonly Attribute[]>;
  /** From a buddy class of a kind that this server does not read. */
  readonly lentInVain: ReadonlyMap<string, readonly Attribute[]>;
}

export const buddyAttributes: readonly string[] = [modelMetadataType, metadataType];

export function ownerOf(type: ClosedType, context: Context): Owner {
  const lineage = lineageOf(type, context.declarations);
  const lentBy = (isRead: boolean): Owner["lent"] => {
    const names = buddyAttributes.filter((name) => (name === context.server.buddyAttribute) === isRead);
    return lentAttributes(buddyOf(lineage, names, context), context);
  };
  const layers = lineage.layers.map(({ declaration }) => declaration);
  const isPage = isPageModel(lineage);
  const members = declaredMembers(lineage);
  const isBound = ({ property, isField }: DeclaredMember): boolean => {
    const binding = isField ? undefined : bindingAttributeOf(property, lineage);
    return binding !== undefined && (context.server.inputSource !== "query" || isBoundOnGet(binding));
  };
  const called = constructorOf(type.declaration, context);
  return {
    declaration: type.declaration,
    layers,
    attributes: inheritedAttributes(lineage),
    members: isPage ? members.filter(isBound) : members,
    isPage,
    called,
    steps: chainFrom(called, layers),
    converter: converterOfModel(type, context),
    isExempt: context.server.unvalidatedTypes.some((exempt) => lineage.layers.some(({ id }) => id === spell(exempt))),
    lent: lentBy(true),
    lentInVain: lentBy(false),
  };
}
