/** Which values go to which of the validators that `SetInheritanceValidator` is given. */
import { and, binary, constant, member, or } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { derivedTypesOf } from "../../../dotnet/types/derived.js";
import { findClosed } from "../../../dotnet/types/lineage.js";
import type { ClosedType } from "../../../dotnet/types/member-type.js";
import { namedType } from "../../symbols/types.js";
import { certain, type Datum } from "../../translate/index.js";
import { modelJudgedBy } from "../library.js";
import type { Component, Held, Subclasses } from "../plan.js";
import type { Place, Spot } from "./place.js";

interface SubclassCase {
  /** Whether a value that is not null is of the very class. */
  readonly test: Expression;
  readonly value: Datum;
  readonly arguments: readonly Held[];
}

/** Undefined unless a body can name each of the classes. A converter that is not seen may make the others. */
export function casesOf({ subclasses }: Component, { value }: Spot, place: Place): SubclassCase[] | undefined {
  if (!subclasses || subclasses.doubt || value.type.kind !== "model") return undefined;
  const declared = value.type.model;
  const derived = derivedTypesOf(declared, place.lowering.site)?.types ?? [];
  // The binder keeps the discriminator under this name, whatever a body calls it.
  const named = member(value.code, "$type");
  const testFor = ({ id }: ClosedType): Expression | undefined => {
    const own = derived.filter(({ type }) => type.id === id);
    const others = derived.filter(({ type }) => type.id !== id);
    if (id === declared.id) return and(...others.map((each) => binary(named, "!==", constant(each.discriminator))));
    return own.length > 0 ? or(...own.map((each) => binary(named, "===", constant(each.discriminator)))) : undefined;
  };
  // A later validator for a class replaces an earlier one.
  const cases = new Map<string, SubclassCase>();
  for (const entry of subclasses.entries) {
    const model = classOf(entry, place);
    const test = model && testFor(model);
    if (!model || !test) return undefined;
    const cast = certain({ kind: "model", model, nullable: false }, value.code);
    cases.set(model.id, { test, value: cast, arguments: entry.arguments });
  }
  return [...cases.values()];
}

function classOf(
  { type, arguments: [validator] }: Subclasses["entries"][number],
  place: Place,
): ClosedType | undefined {
  const { declarations } = place.lowering.site;
  if (type) return findClosed(type, declarations);
  if (validator?.kind === "registered") return findClosed(validator.type, declarations);
  const own = validator?.kind === "instance" ? validator.type : undefined;
  return own && modelJudgedBy(namedType(own.fullName), declarations);
}
