import { serverOnly } from "../../../diagnostics/index.js";
import { builtin, call, constant, once } from "../../../model/build.js";
import type { Builtin, Expression } from "../../../model/index.js";
import { refuse } from "./faults.js";
import { classesIn } from "./print-set.js";
import { encodeRuns } from "./ranges.js";
import type { Node } from "./tree.js";
import type { NamedClass } from "./unicode.js";

const shorthands: Readonly<Record<string, Builtin>> = { d: "unicodeDigits", s: "unicodeSpaces", w: "unicodeWords" };

/** Each is some kilobytes long once it is spelled out, and the browser has to compile them all. */
const mostClasses = 500;

export function isBoundary(node: Node): boolean {
  return node.kind === "anchor" && (node.at === "boundary" || node.at === "nonBoundary");
}

/** The runtime holds the three common classes. A category's table goes only into output that uses it. */
function rewriteFor({ name, units }: NamedClass): Expression {
  const shorthand = shorthands[name];
  if (shorthand) return builtin(shorthand);
  return once(`category${name.slice(2, -1)}`, call("unicodeClass", constant(name), constant(encodeRuns(units))));
}

/** The literal itself, or the literal with .NET's meaning given to the Unicode classes among its nodes. */
export function regexExpression(source: string, flags: string, nodes: readonly Node[]): Expression {
  const literal: Expression = { kind: "pattern", source, flags };
  const classes = nodes.flatMap((node) => (node.kind === "set" ? classesIn(node) : []));
  const boundaries = nodes.filter(isBoundary);
  if (classes.length + boundaries.length > mostClasses) {
    refuse(serverOnly("pattern-too-large", { limit: `${mostClasses} Unicode classes` }));
  }
  const rewrites = new Map<string, Expression>();
  // Boundaries come first, since they are written with \w.
  if (boundaries.length > 0) rewrites.set("b", builtin("unicodeBoundaries")).set("w", builtin("unicodeWords"));
  for (const named of classes) rewrites.set(named.name, rewriteFor(named));
  return rewrites.size === 0 ? literal : once("pattern", call("withUnicode", literal, ...rewrites.values()));
}
