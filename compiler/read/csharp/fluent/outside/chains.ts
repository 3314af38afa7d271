/** Finds the `RuleFor` chains that are written outside any validator class, as in a controller. */
import type { SourcePosition } from "../../../../model/index.js";
import type { Codebase } from "../../codebase.js";
import type { FileScopes, TypePart } from "../../symbols/symbols.js";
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
  /** The variable, field or property that holds the validator, if the call is on one. */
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
  return skeleton.includes("RuleFor") && !/\bFaker\b/.test(skeleton) && !compilation.project.isTest;
}

const chainStart = /\.\s*RuleFor\w*\s*[(<]/g;
const receiverBefore = /(?<=(?<![\w.]\s*\.\s*|[\w.])(?:this\s*\.\s*)?(\w+)[!?]?\s*)/y;
const firstMember = /[^(]*\(\s*\(?(\w+)\)?\s*=>\s*\1\s*\.\s*(\w+)/y;
const nextCall = /(\s*\.\s*)(\w+)\s*(?:<[^(){};]*>\s*)?\(/y;

function chainsOutside(validators: ReadonlySet<TypePart>, { scope: { file }, parts }: FileScopes): OutsideChain[] {
  return Array.from(file.skeleton.matchAll(chainStart)).flatMap(({ index: offset }) => {
    const around = parts.filter(({ outline }) => outline.start <= offset && offset < outline.end);
    const [first, ...calls] = callsFrom(offset, file);
    if (!first || around.some((part) => validators.has(part))) return [];
    const rules = calls.filter(({ name }) => !isModifier(name));
    return {
      part: around.at(-1),
      offset,
      source: first.source,
      receiver: matchAt(receiverBefore, file.skeleton, offset)?.[1],
      member: matchAt(firstMember, file.skeleton, offset)?.[2],
      rules: rules.length > 0 ? rules : [first],
    };
  });
}

function callsFrom(offset: number, file: SourceFile): WrittenCall[] {
  const match = matchAt(nextCall, file.skeleton, offset);
  if (!match) return [];
  const [, dot = "", name = ""] = match;
  const start = offset + dot.length;
  const source = file.position({ start, end: start + name.length });
  return [{ name, source }, ...callsFrom(skipBrackets(file.skeleton, start, "("), file)];
}
