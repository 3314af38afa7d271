import { lineageOf } from "../../symbols/names.js";
import { type Code, keptNameOf } from "../../symbols/symbols.js";
import type { Syntax } from "../../syntax/syntax.js";
import type { Frame, Held, Variable } from "../plan.js";
import { unknown, type Walk } from "./walk.js";

/** The name in `name` or `this.name`. */
export function ownNameIn(node: Syntax): string | undefined {
  const isOwn = node.type === "member_access_expression" && /^(?:this|base)$/.test(node.children[0]?.type ?? "");
  return isOwn || node.type === "identifier" || node.type === "generic_name" ? node.name : undefined;
}

/** The items of a tuple, or else the expression itself. */
export function partsOf(side: Syntax): Syntax[] {
  return side.type === "tuple_expression" ? side.children.flatMap(({ children }) => children.slice(-1)) : [side];
}

/** Builders and validators are used at once, so they may change freely. */
export function declare(
  name: string,
  held: Held | undefined,
  type: Code | undefined,
  frame: Frame,
  walk: Walk,
): Variable {
  const isLost = frame.changing.has(name) && !/^(?:builder|instance|subclasses)$/.test(held?.kind ?? "");
  return { held: isLost ? lose(name, held, walk) : held, type };
}

/** An object that may change through one variable changes for all that hold it. */
export function lose(name: string, held: Held | undefined, walk: Walk): Held {
  if (held?.kind === "closure" && !walk.constantOf(held)) held.changed.as ??= name;
  return unknown(name);
}

export function fieldNamed(name: string, { self, layer }: Pick<Frame, "self" | "layer">): Variable | undefined {
  const layers = layer ? lineageOf(layer) : [];
  return layers.map((type) => self?.fields.get(type)?.get(name)).find((variable) => variable !== undefined);
}

export function variableAt(node: Syntax, frame: Frame): Variable | undefined {
  const name = ownNameIn(node);
  if (name === undefined) return undefined;
  return (node.type === "identifier" ? frame.locals.get(name) : undefined) ?? fieldNamed(name, frame);
}

/** What a variable holds, as the type that it is declared with. */
export function heldBy({ held, type }: Variable): Held | undefined {
  if (held?.kind === "closure" && held.changed.as !== undefined) return unknown(held.changed.as);
  return held?.kind === "closure" && type && !held.type ? { ...held, type } : held;
}

/** The walk hands on what a variable holds, so the translator would never see the variable's name. */
export function readFrom(name: string, held: Held | undefined, { scope, layer }: Frame): Held {
  if (held?.kind !== "closure") return held ?? unknown(name);
  const { kept } = scope.compilation;
  const keptName = layer ? keptNameOf({ name, owner: layer }, kept) : kept.among([name]);
  if (keptName !== undefined) return { ...held, keptName };
  return held.syntax.type === "string_literal" && !held.variableName ? { ...held, variableName: name } : held;
}

/**
 * Closures are worked out after the walk, when they see a variable's last value. So one that changes after anything
 * may have read it is lost.
 */
export function assign(variable: Variable, held: Held, target: Syntax, frame: Frame, walk: Walk): void {
  const before = variable.held;
  const isSameChain = before?.kind === "builder" && held.kind === "builder" && before.chain === held.chain;
  const isUnread =
    !before || (!frame.locals.has(target.name) && frame.self?.chains.length === 0 && !mentions(held, target.name));
  const isCertain = !frame.doubt && (isUnread || held.kind !== "closure");
  const isFollowed = before?.kind !== "unknown" || held.kind === "instance";
  variable.held = isSameChain || (isCertain && isFollowed) ? held : lose(target.name, held, walk);
}

function mentions(held: Held, name: string): boolean {
  return held.kind === "closure" && wordsIn(held.syntax).has(name);
}

/** Every name that a piece of code may use, those in the holes of its strings included. */
export function wordsIn({ text }: Syntax): Set<string> {
  return new Set(text.match(/[\p{L}_][\p{L}\p{N}_]*/gu));
}
