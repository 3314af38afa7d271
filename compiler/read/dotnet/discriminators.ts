/** What forms need in order to send a derived model where its base is declared. */
import type { Discriminator, Model } from "../../model/index.js";
import { refusesUnknownMembers } from "./binding/index.js";
import type { Context } from "./context.js";
import { membersOf } from "./members/index.js";
import { derivedTypesOf } from "./types/derived.js";
import { lineageOf } from "./types/lineage.js";
import type { ClosedType } from "./types/member-type.js";

export function withDiscriminators(models: readonly Model[], types: readonly ClosedType[], context: Context): Model[] {
  const bases = types.flatMap((type) => lineageOf(type, context.declarations).layers);
  const namings = [...new Map(bases.map((base) => [base.id, base])).values()].flatMap((base) =>
    namingsBy(base, context),
  );
  const usable = namings.filter((naming) => isAlwaysTaken(naming, namings, context));
  return models.map((model) => {
    const discriminator = usable.find(({ type }) => type.id === model.id)?.discriminator;
    const derived = usable.flatMap(({ base, type }) => (base.id === model.id && type.id !== model.id ? type.id : []));
    return { ...model, ...(discriminator && { discriminator }), ...(derived.length > 0 && { derived }) };
  });
}

interface Naming {
  readonly base: ClosedType;
  readonly type: ClosedType;
  readonly discriminator: Discriminator;
}

function namingsBy(base: ClosedType, context: Context): Naming[] {
  const derived = derivedTypesOf(base, context);
  if (!derived) return [];
  return derived.types.map(({ type, discriminator: value }) => ({
    base,
    type,
    discriminator: { name: derived.property, value },
  }));
}

/** A form cannot know as which type its payload is read, so the member must do no harm under any of them. */
function isAlwaysTaken(
  { type, discriminator: { name, value } }: Naming,
  all: readonly Naming[],
  context: Context,
): boolean {
  const own = all.filter((naming) => naming.type.id === type.id);
  if (own.some(({ discriminator }) => discriminator.name !== name || discriminator.value !== value)) return false;
  if (membersOf(type, context).some(({ isSent, jsonName }) => isSent && jsonName === name)) return false;
  if (derivedTypesOf(type, context)) return own.some(({ base }) => base.id === type.id);
  return !refusesUnknownMembers(type, context);
}
