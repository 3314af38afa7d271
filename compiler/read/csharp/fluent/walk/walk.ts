/** What the parts of the walk ask of each other, and the small things that all of them need. */
import { type Diagnostics, serverOnly } from "../../../../diagnostics/index.js";
import type { Explanation, SourcePosition } from "../../../../model/index.js";
import type { Constant, TypeReference } from "../../../dotnet/declarations.js";
import { shortName } from "../../../dotnet/types/lineage.js";
import type { Code } from "../../symbols/symbols.js";
import { resolveType } from "../../symbols/types.js";
import type { Syntax } from "../../syntax/syntax.js";
import type { Builder, Chain, Closure, Frame, Held, Instance } from "../plan.js";

/** What the walk is told by whoever starts it. */
export interface Knowledge {
  readonly diagnostics: Diagnostics;
  constantOf(held: Held | undefined): Constant | undefined;
  /** The declared type of the value that a builder is for, where that is plain to see. */
  propertyTypeOf(builder: Builder): TypeReference | undefined;
}

export interface Walk extends Knowledge {
  /** The objects whose constructors are running. */
  readonly unfinished: Instance[];
  /** `type` is that of the variable which gets the value, for `new()`. */
  evaluate(node: Syntax, frame: Frame, type?: Code): Held;
  /** Runs a block or an expression body, and gives what it returns. */
  run(body: Syntax, frame: Frame): Held | undefined;
}

export interface Argument {
  readonly name?: string;
  readonly held: Held;
}

/** A call that is being made. */
export interface Call {
  readonly name: string;
  readonly arguments: readonly Argument[];
  /** The name as it is written, with any type arguments. */
  readonly selector?: Syntax;
  readonly source: SourcePosition;
  readonly frame: Frame;
  readonly walk: Walk;
}

export type Caller = Pick<Call, "frame" | "walk" | "selector">;

export function closure(syntax: Syntax, frame: Frame): Closure {
  return { kind: "closure", syntax, frame, changed: {} };
}

export function unknown(name: string): Held {
  return { kind: "unknown", name };
}

/** What a call gives that returns no value. */
export const nothing = unknown("void");

export function argumentsIn(list: Syntax | undefined, frame: Frame, walk: Walk): Argument[] {
  return (list?.children ?? []).map((argument) => ({
    ...(argument.has(":") && { name: argument.name }),
    held: walk.evaluate(argument.children.at(-1) ?? argument, frame),
  }));
}

/** The type arguments that a name such as `Listed<Size>` is written with, by the parameters that get them. */
export function typeArgumentsIn(
  name: Syntax | undefined,
  parameters: readonly string[],
  frame: Frame,
): Map<string, TypeReference> {
  const written = (name?.field("name") ?? name)?.child("type_argument_list")?.children ?? [];
  const entries = written.flatMap((node, index): [string, TypeReference][] => {
    const type = resolveType(node, frame.scope);
    const known = type.kind === "parameter" ? frame.typeArguments.get(type.name) : type;
    return known ? [[parameters[index] ?? "", known]] : [];
  });
  return new Map(entries);
}

const longestQuote = 60;

export function quote({ text }: Syntax): string {
  const line = text.replace(/\s+/g, " ");
  return line.length > longestQuote ? `${line.slice(0, longestQuote)}…` : line;
}

export function quoteHeld(held: Held): string {
  if (held.kind === "closure") return quote(held.syntax);
  if (held.kind === "registered") return `IValidator<${shortName(held.type)}>`;
  return held.kind === "unknown" ? held.name : "its argument";
}

export function notFollowed(code: string, { line }: SourcePosition): Explanation {
  return serverOnly("validator-code", { code, line });
}

export function doubtAbout(node: Syntax, { scope }: Frame): Explanation {
  return notFollowed(quote(node), scope.file.position(node));
}

export function addChain(owner: Instance, chain: Pick<Chain, "over" | "accessor" | "source" | "doubt">): Chain {
  const added: Chain = { ...chain, components: [], conditions: [], dependents: [] };
  owner.chains.push(added);
  return added;
}

/** Code that may add any rules to a validator counts as one that stays on the server. */
export function addUnknownRule(owner: Instance, name: string, source: SourcePosition): void {
  const doubt = serverOnly("validator-rules-unknown", { name });
  const { components } = addChain(owner, { over: "value", accessor: undefined, source, doubt });
  components.push({ name, arguments: [], conditions: [], source, aliases: [] });
}

/** The last name in `CascadeMode.Stop` and its like. Their numbers differ between versions of the library. */
export function enumMemberOf(held: Held | undefined, type: string): string | undefined {
  if (held?.kind !== "closure" || held.syntax.type !== "member_access_expression") return undefined;
  return held.syntax.children[0]?.name === type ? held.syntax.name : undefined;
}
