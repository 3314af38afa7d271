import { identifier, matchAt, plainName, type Span, skipBrackets, skipSpace } from "./scan.js";

/** A member of a type, or a top-level statement. */
export interface MemberOutline extends Span {
  /** Where its attributes end. */
  readonly head: number;
  /** Where its body, accessors, arrow or initialiser begin; its end if it has none. */
  readonly code: number;
}

const accessModifier = String.raw`\b(?<!@)(?:public|private|protected|internal)\b`;
const accessorAhead = String.raw`(?:\s+(?:internal|protected|readonly))*\s+(?:get|set|init)\s*[;{=]`;
const tokens = new RegExp(
  String.raw`[()[\]{};=]|\b(?<!@)operator\b[^(]{0,99}|${accessModifier}(?!${accessorAhead})`,
  "g",
);

/** Finds a member's end by its brackets alone, so that what the grammar cannot parse in it harms no other member. */
export function outlineMember(skeleton: string, start: number, head: number): MemberOutline {
  const open: string[] = [];
  let code: number | undefined;
  let isExpression = false;
  const until = (end: number): MemberOutline => ({ start, head, code: Math.min(code ?? end, end), end });
  if (matchAt(/extension\s*[<(]/y, skeleton, head)) return until(skipBrackets(skeleton, head, "{"));

  for (let token = matchAt(tokens, skeleton, head); token; token = tokens.exec(skeleton)) {
    const { 0: text, index } = token;
    const isOutermost = open.length === 0;
    if (isOutermost && (text === "{" || text === "=" || text === ";")) code ??= index;
    if (text === "(" || text === "[" || text === "{") open.push(text);
    else if (text === ")" || text === "]") {
      if (open.at(-1) !== "{") open.pop();
    } else if (text === "=") isExpression ||= isOutermost;
    else if (text === ";") {
      if (isOutermost) return until(index + 1);
    } else if (text === "}") {
      const opening = open.lastIndexOf("{");
      if (opening < 0) return until(index);
      open.length = opening;
      if (opening === 0 && !isExpression && skeleton[skipSpace(skeleton, index + 1)] !== "=") return until(index + 1);
    } else if (code !== undefined && !text.startsWith("operator")) {
      // Code holds no access modifier: a bracket or semicolon is missing, and the next member has begun.
      return until(startOfAttributes(skeleton, code + 1, index));
    }
  }
  return until(skeleton.length);
}

/** Steps back from `offset` over the attribute lists before it, but not past `floor`. */
function startOfAttributes(skeleton: string, floor: number, offset: number): number {
  let start = offset;
  let depth = 0;
  for (let at = offset - 1; at >= floor; at--) {
    const unit = skeleton.charAt(at);
    if (unit === "]") depth++;
    else if (unit === "[" && --depth === 0) start = at;
    else if (depth <= 0 && unit.trim()) break;
  }
  return start;
}

/** Methods, constructors, operators and delegates: what ends in a parameter list. */
export function isCallable(skeleton: string, { head, code }: MemberOutline): boolean {
  return /\)\s*(?:$|where\b)/.test(skeleton.slice(head, code));
}

const callableName = new RegExp(String.raw`(?<![\w@])(${identifier})\s*(?:<[^<>()]*>\s*)?\(`, "g");
const valueName = new RegExp(String.raw`(?<![\w@])(${identifier})\s*[=;,{]`, "g");

/** Every name that a member declares, with some that it only mentions: enough to tell which members to parse. */
export function possibleNames(skeleton: string, member: MemberOutline): string[] {
  const { head, code, end } = member;
  const found = isCallable(skeleton, member)
    ? skeleton.slice(head, code).matchAll(callableName)
    : skeleton.slice(head, skeleton[code] === "{" ? code + 1 : end).matchAll(valueName);
  return [...new Set(Array.from(found, ([, name = ""]) => plainName(name)))];
}
