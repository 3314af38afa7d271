import { ts } from "ts-morph";
import { printValue } from "../carry/print.js";
import { type Closure, notCarried } from "./values.js";

/** What `String` gives for a function once it is compiled. The layout of a block depends on the compiler. */
export function textOfFunction(closure: Closure): string {
  const { node } = closure;
  closure.isReadAsText = true;
  if (!ts.isArrowFunction(node) || ts.isBlock(node.body)) return notCarried("the text of a function");
  return printValue(node, { expressions: new Map(), names: new Set() }).parts.join("");
}
