/**
 * The namespaces, usings, types and members of a file, found by brackets and keywords. It costs a small part of a
 * parse, so every file gets one, and the grammar sees only the declarations that a model needs.
 */
import { limits } from "../limits.js";
import { type MemberOutline, outlineMember } from "./members.js";
import { identifier, matchAt, plainName, type Span, skipBrackets, skipSpace } from "./scan.js";

export interface Using {
  readonly isGlobal: boolean;
  readonly isStatic: boolean;
  readonly alias: string | undefined;
  /** The namespace or type, as written. */
  readonly target: string;
}

/** What a file, a namespace or a type holds. */
export interface Block {
  readonly usings: Using[];
  readonly namespaces: NamespaceOutline[];
  readonly types: TypeOutline[];
  readonly members: MemberOutline[];
  end: number;
  /** Where the text stops making sense, if it does. */
  fault: number | undefined;
}

export interface NamespaceOutline extends Block, Readonly<Pick<Span, "start">> {
  readonly names: readonly string[];
}

export interface TypeOutline extends Block, Readonly<Pick<Span, "start">> {
  readonly name: string;
  readonly kind: "class" | "struct" | "interface" | "enum";
  readonly isRecord: boolean;
  /** A `union` is a struct. */
  readonly isUnion: boolean;
  readonly modifiers: readonly string[];
  readonly typeParameters: readonly string[];
  readonly nameStart: number;
  /** The offset of the `{` or `;` that ends its header. */
  readonly body: number;
}

const modifier = "public|private|protected|internal|file|static|abstract|sealed|closed|partial|readonly|ref|unsafe|new";
const keywords = String.raw`class|struct|interface|enum|union|record(?:\s+(?:class|struct))?`;
const typeStart = new RegExp(String.raw`((?:(?:${modifier})\s+)*)(${keywords})\s+(${identifier})(\s*<[^>{;]*>)?`, "y");
const namespaceStart = /namespace\s+([^{;]+)([{;])/y;
const usingDirective = new RegExp(
  String.raw`(global\s+)?using\s+(static\s+)?(?:unsafe\s+)?(?:(${identifier})\s*=([^;]+)|(${identifier}[^;=(){}]*));`,
  "y",
);
const typeParameterName = new RegExp(String.raw`${identifier}(?=\s*[,>])`, "g");

export function outline(skeleton: string): Block {
  return readToEnd(skeleton, 0, 0);
}

/** Reads a file, or a file-scoped namespace. A stray closing brace does not end it. */
function readToEnd(skeleton: string, start: number, nesting: number): Block {
  const block = readBlock(skeleton, start, nesting);
  while (block.end < skeleton.length) readBlock(skeleton, block.end + 1, nesting, block);
  return blameStrayMembers(skeleton, block);
}

/** Members outside any type fell out of the one before them, through a brace too many. */
function blameStrayMembers(skeleton: string, block: Block): Block {
  for (const { start, head, end } of block.members) {
    const type =
      matchAt(/public\b(?!\s+delegate)/y, skeleton, head) && block.types.findLast((other) => other.end <= start);
    if (type) Object.assign(type, { fault: type.fault ?? start, end });
  }
  return block;
}

function emptyBlock(end: number): Block {
  return { usings: [], namespaces: [], types: [], members: [], end, fault: undefined };
}

/** Reads up to the brace that closes the block, at which it leaves `end`. */
function readBlock(skeleton: string, start: number, nesting: number, block = emptyBlock(start)): Block {
  let at = skipSpace(skeleton, start);
  if (nesting > limits.nesting) return Object.assign(block, { end: skeleton.length, fault: at });
  while (at < skeleton.length && skeleton[at] !== "}") at = skipSpace(skeleton, readItem(skeleton, at, nesting, block));
  block.end = at;
  return block;
}

/** Adds what begins at `start` to the block, and returns its end. */
function readItem(skeleton: string, start: number, nesting: number, block: Block): number {
  if (skeleton[start] === ";") return start + 1;
  if (matchAt(/\[\s*(?:assembly|module)\s*:/y, skeleton, start)) return skipBrackets(skeleton, start, "[");
  let head = start;
  while (skeleton[head] === "[") head = skipSpace(skeleton, skipBrackets(skeleton, head, "["));

  const type = matchAt(typeStart, skeleton, head);
  if (type) return added(block.types, readType(skeleton, start, type, nesting));
  const namespace = matchAt(namespaceStart, skeleton, head);
  if (namespace) return added(block.namespaces, readNamespace(skeleton, namespace, nesting));
  const using = matchAt(usingDirective, skeleton, head);
  if (!using) return added(block.members, outlineMember(skeleton, start, head));
  const [text, isGlobal, isStatic, alias, aliased, target = aliased ?? ""] = using;
  block.usings.push({ isGlobal: !!isGlobal, isStatic: !!isStatic, alias: alias && plainName(alias), target });
  return head + text.length;
}

function added<Item extends Span>(items: Item[], item: Item): number {
  items.push(item);
  return item.end;
}

function readNamespace(skeleton: string, match: RegExpExecArray, nesting: number): NamespaceOutline {
  const { 0: text, 1: name = "", 2: opening, index: start } = match;
  const inside = start + text.length;
  const block =
    opening === ";"
      ? readToEnd(skeleton, inside, nesting + 1)
      : blameStrayMembers(skeleton, readBlock(skeleton, inside, nesting + 1));
  return Object.assign(block, {
    start,
    end: block.end + 1,
    names: name.split(".").map((part) => plainName(part.trim())),
  });
}

function readType(skeleton: string, start: number, match: RegExpExecArray, nesting: number): TypeOutline {
  const { 0: text, 1: modifiers = "", 2: keyword = "", 3: name = "", 4: typeParameters = "", index } = match;
  const isUnion = keyword === "union";
  const named = (["struct", "interface", "enum"] as const).find((word) => keyword.endsWith(word));
  const kind: TypeOutline["kind"] = isUnion ? "struct" : (named ?? "class");
  const body = endOfHeader(skeleton, index + text.length);
  return Object.assign(readBody(skeleton, body, kind, nesting), {
    start,
    name: plainName(name),
    kind,
    isRecord: keyword.startsWith("record"),
    isUnion,
    modifiers: modifiers.match(/\w+/g) ?? [],
    typeParameters: typeParameters.match(typeParameterName)?.map(plainName) ?? [],
    nameStart: index + text.length - typeParameters.length - name.length,
    body,
  });
}

function readBody(skeleton: string, body: number, kind: TypeOutline["kind"], nesting: number): Block {
  if (skeleton[body] !== "{") return emptyBlock(body + 1);
  if (kind === "enum") return emptyBlock(skipBrackets(skeleton, body, "{"));
  const block = readBlock(skeleton, body + 1, nesting + 1);
  if (block.end >= skeleton.length) block.fault ??= body;
  block.end++;
  return block;
}

/** Braces within parentheses are arguments; a semicolon ends the header even if a parenthesis is missing. */
function endOfHeader(skeleton: string, start: number): number {
  const tokens = /[(){;]/g;
  let depth = 0;
  for (let token = matchAt(tokens, skeleton, start); token; token = tokens.exec(skeleton)) {
    if (token[0] === ";" || (token[0] === "{" && depth <= 0)) return token.index;
    if (token[0] !== "{") depth += token[0] === "(" ? 1 : -1;
  }
  return skeleton.length;
}
