import type { ClassValue } from "../evaluate/values.js";
import { classesHeldBy } from "../lower/casts.js";
import { ofKind } from "../metadata/registration.js";
import type { Reading } from "../reading.js";
import { type Chain, isSelectedBy, type Pipe } from "./options.js";

/**
 * Gives a class its chain in `chains`, and each class that it holds the part of that chain which gets to it. Returns
 * those that were not there yet.
 */
export function addWithHeld(
  type: ClassValue,
  chain: Chain,
  chains: Map<ClassValue, Chain>,
  reading: Reading,
): ClassValue[] {
  if (chains.has(type)) return [];
  chains.set(type, chain);
  return [type, ...addHeld(type, chain, chains, reading)];
}

export function addHeld(
  type: ClassValue,
  chain: Chain,
  chains: Map<ClassValue, Chain>,
  reading: Reading,
): ClassValue[] {
  const isImplicit = chain.pipes.some(({ transformOptions }) => transformOptions.enableImplicitConversion);
  return classesHeldBy(type, isImplicit, reading).flatMap(([property, held]) => {
    // A later pipe whose groups leave out the `@ValidateNested` does not get to the class.
    const enters = (pipe: Pipe): boolean => {
      const selected = reading.metadata.validations(type, (rule) => isSelectedBy(pipe, rule));
      return ofKind(selected, "nested").some((rule) => rule.property === property);
    };
    const [first, ...later] = chain.pipes;
    const pipes: Chain["pipes"] = [
      { ...first, assigned: [] },
      ...later.map((pipe) => ({ ...pipe, assigned: [], isSkipped: pipe.isSkipped || !enters(pipe) })),
    ];
    return addWithHeld(held, { ...chain, pipes }, chains, reading);
  });
}
