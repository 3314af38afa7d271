/** Finds the `RuleFor` chains that other code than a constructor may add to a validator, as a controller does. */
import type { SourcePosition } from "../../../../model/index.js";
import type { Codebase } from "../../codebase.js";
import type { FileScopes, TypePart } from "../../symbols/symbols.js";
import { isCallable, possibleNames } from "../../text/members.js";
import { matchAt, skipBrackets } from "../../text/scan.js";
import type { SourceFile } from "../../text/source-file.js";
import type { ValidatorClass } from "../find.js";
import { isModifier } from "../walk/builder-calls.js";

export interface WrittenCall {
  readonly name: string;
  readonly source: SourcePosition;
}

export interface OutsideChain {
  /** The innermost type around it. Top-level statements have none. */
  readonly part: TypePart | undefined;
  readonly offset: number;
  /** Of the `RuleFor`. */
  readonly source: SourcePosition;
  /** `this`, or the variable, field or property that holds the validator, if the call is on one. */
  readonly receiver: string | undefined;
  /** The member of the model that it is about. */
  readonly member: string | undefined;
  /** The calls that can fail. A chain that goes on elsewhere has the `RuleFor` itself. */
  readonly rules: readonly WrittenCall[];
}

export function findOutsideChains(classes: readonly ValidatorClass[], codebase: Codebase): OutsideChain[] {
  const validators = new Set(classes.flatMap(({ symbol }) => symbol.parts));
  return codebase.files
    .filter(({ scope }) => codebase.isInput(scope) && mayAddRules(scope))
    .flatMap((file) => chainsOutside(validators, file));
}

/** Bogus, a library for test data, has a `RuleFor` too. */
function mayAddRules({ file: { skeleton }, compilation }: FileScopes["scope"]): boolean {
  return skeleton.includes("RuleFor") && !/Faker\b/.test(skeleton) && !compilation.project.isTest;
}

const chainStart = /\.\s*RuleFor\w*\s*[(<]|\bRuleFor(?:Each)?\s*\(\s*\(?\w+\)?\s*=>/g;
const receiverBefore = /(?<=(?<![\w.]\s*\.\s*|[\w.])(?:this\s*\.\s*)?(\w+)[!?]?\s*)/y;
const firstMember = /[^(]*\(\s*\(?(\w+)\)?\s*=>\s*\1\s*\.\s*(\w+)/y;
const nextCall = /(\s*\.\s*|(?=RuleFor))(\w+)\s*(?:<[^(){};]*>\s*)?\(/y;

function chainsOutside(validators: ReadonlySet<TypePart>, { scope: { file }, parts }: FileScopes): OutsideChain[] {
  return Array.from(file.skeleton.matchAll(chainStart)).flatMap(({ index: offset }) => {
    const around = parts.filter(({ outline }) => outline.start <= offset && offset < outline.end);
    const isOwn = around.some((part) => validators.has(part)) && !isForOthers(around.at(-1), offset, file);
    const [first, ...calls] = isOwn ? [] : callsFrom(offset, file);
    if (!first) return [];
    const rules = calls.filter(({ name }) => !isModifier(name));
    return {
      part: around.at(-1),
      offset,
      source: first.source,
      receiver: file.skeleton[offset] === "." ? matchAt(receiverBefore, file.skeleton, offset)?.[1] : "this",
      member: matchAt(firstMember, file.skeleton, offset)?.[2],
      rules: rules.length > 0 ? rules : [first],
    };
  });
}

/** Whether an offset in a validator lies in a method that others may call, or in its static constructor. */
function isForOthers(part: TypePart | undefined, offset: number, { skeleton }: SourceFile): boolean {
  const member = part?.outline.members.find(({ start, end }) => start <= offset && offset < end);
  if (!part || !member || !isCallable(skeleton, member)) return false;
  const isConstructor = possibleNames(skeleton, member)[0] === part.outline.name;
  return (isConstructor ? /\bstatic\b/ : /\b(?:public|internal)\b/).test(skeleton.slice(member.head, member.code));
}

function callsFrom(offset: number, file: SourceFile): WrittenCall[] {
  const match = matchAt(nextCall, file.skeleton, offset);
  if (!match) return [];
  const [, dot = "", name = ""] = match;
  const start = offset + dot.length;
  const source = file.position({ start, end: start + name.length });
  return [{ name, source }, ...callsFrom(skipBrackets(file.skeleton, start, "("), file)];
}
