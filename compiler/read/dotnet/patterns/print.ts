import { printSet } from "./print-set.js";
import type { Anchor, Node, Reference, Repeat } from "./tree.js";

// The output never has the m flag, under which JavaScript would end a line at a carriage return too.
const anchors: Readonly<Record<Anchor["at"], string>> = {
  start: "^",
  end: "$",
  lastLineEnd: "(?=\\n?$)",
  lineStart: "(?<![^\\n])",
  lineEnd: "(?![^\\n])",
  boundary: "\\b",
  nonBoundary: "\\B",
};

const shortQuantifiers: Readonly<Record<string, string>> = { "{0,}": "*", "{1,}": "+", "{0,1}": "?" };

function printQuantifier({ min, max, lazy }: Repeat): string {
  const braces = min === max ? `{${min}}` : `{${min},${max === Infinity ? "" : max}}`;
  return (shortQuantifiers[braces] ?? braces) + (lazy ? "?" : "");
}

/** The source of a JavaScript regular expression. The groups of `uncertain` references may not have matched. */
export function printPattern(tree: Node, uncertain: ReadonlySet<Node>, hasCaseFlag: boolean): string {
  const printedNumbers = new Map<number, number>();
  let groups = 0;

  function print(node: Node): string {
    switch (node.kind) {
      case "set":
        return printSet(node, hasCaseFlag);
      case "anchor":
        return anchors[node.at];
      case "sequence":
        return node.items.map((item) => (item.kind === "alternation" ? enclose(item) : print(item))).reduce(append, "");
      case "alternation":
        return node.items.map(print).join("|");
      case "repeat":
        return (isAtom(node.body) ? print(node.body) : enclose(node.body)) + printQuantifier(node);
      case "capture":
        printedNumbers.set(node.group, ++groups);
        return `(${print(node.body)})`;
      case "atomic": {
        // The engine never returns into a look-ahead.
        const number = ++groups;
        return `(?=(${print(node.body)}))\\${number}`;
      }
      case "look":
        return `(?${node.behind ? "<" : ""}${node.negated ? "!" : "="}${print(node.body)})`;
      case "reference":
        return printReference(node);
    }
  }

  function isAtom(node: Node): boolean {
    if (node.kind === "reference") return node.asks === "text" && !uncertain.has(node);
    return node.kind === "set" || node.kind === "capture";
  }

  function enclose(node: Node): string {
    return `(?:${print(node)})`;
  }

  function printReference(node: Reference): string {
    const text = `\\${printedNumbers.get(node.group)}`;
    // At the end of the text, a reference matches only if its group has not.
    const guard = `(?${node.asks === "unmatched" ? "=" : "!"}[^]*$${text})`;
    return node.asks !== "text" ? guard : uncertain.has(node) ? guard + text : text;
  }

  return print(tree) || "(?:)";
}

/** Keeps a digit from becoming part of the reference before it. */
function append(source: string, next: string): string {
  return /^\d/.test(next) && /\\\d+$/.test(source) ? `${source}(?:)${next}` : source + next;
}
