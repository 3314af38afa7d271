/** `try` and `catch`. The runtime's errors are named after .NET's exceptions. */
import { binary, call, constant, member, or } from "../../../../model/build.js";
import type { Expression, Steps } from "../../../../model/index.js";
import { nodesIn } from "../../../../model/walk.js";
import { resolveTypeSymbol } from "../../symbols/names.js";
import type { Syntax } from "../../syntax/syntax.js";
import { branch } from "../core/flow.js";
import { emit, execute, type Frame, freshName, stepsOf } from "../core/frame.js";
import { isCallOf, isTotal, undecidable } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { refusedValue, thrown, type Value } from "../core/values.js";

/** The exceptions that the runtime throws exactly where .NET does. */
const knownExceptions =
  /^(?:Format|Json|UriFormat|Overflow|DivideByZero|InvalidCast|ArgumentOutOfRange|IndexOutOfRange|KeyNotFound|RegexMatchTimeout)Exception$/;

/** The runtime tells these from others only in its parsers. */
const argumentExceptions = /^(?:Argument|ArgumentNull|InvalidOperation)Exception$/;

/** The names of the errors that a `catch` of a class takes. */
function takenBy(name: string): string[] {
  return name === "FormatException" ? [name, "UriFormatException"] : [name];
}

function callsOnlyParsers(steps: Steps): boolean {
  const calls = nodesIn(steps).filter((node) => node.kind === "call");
  return calls.every(
    (node) => isCallOf(node, ...undecidable, "jsonKindOf", "fromBase64") || isTotal({ ...node, arguments: [] }),
  );
}

/** These derive from none of those. */
const unrelatedExceptions =
  /^(?:Argument|ArgumentNull|InvalidOperation|NotImplemented|NotSupported|Validation)?Exception$/;

export function thrownBy({ children: [made] }: Syntax, frame: Frame): Value {
  if (!made) refuse("a throw that passes an exception on");
  const name = made.type === "object_creation_expression" ? made.field("type")?.name : undefined;
  const isTold = name !== undefined && (knownExceptions.test(name) || unrelatedExceptions.test(name));
  if (frame.tellsExceptionsApart && !isTold) refuse("an exception of which it is not known whether it is caught");
  return thrown(name ?? "Exception");
}

function caughtBy(clause: Syntax, { scope }: Frame): string {
  const type = clause.child("catch_declaration")?.field("type");
  // Newtonsoft.Json has a class of the same name.
  if (type?.name === "JsonException" && resolveTypeSymbol(type, scope)?.fullName !== "System.Text.Json.JsonException")
    refuse("a catch of a JsonException that is not System.Text.Json's");
  return type?.name ?? "Exception";
}

export function runTry(node: Syntax, outer: Frame): void {
  if (node.child("finally_clause")) refuse("finally");
  const frame = { ...outer, building: undefined };
  const error: Expression = { kind: "local", name: freshName(frame, "error") };
  const written = node.all("catch_clause");
  const tellsExceptionsApart =
    frame.tellsExceptionsApart || written.some((each) => caughtBy(each, frame) !== "Exception");
  const steps = stepsOf({ ...frame, isInTry: true, tellsExceptionsApart }, (inner) =>
    execute(node.field("body"), inner),
  );
  const clauses = written.map((clause) => {
    const name = caughtBy(clause, frame);
    const isTold =
      name === "Exception" || knownExceptions.test(name) || (argumentExceptions.test(name) && callsOnlyParsers(steps));
    if (clause.child("catch_filter_clause") || !isTold) refuse(`such a catch of ${name}`);
    const handler = stepsOf(frame, (inner) => {
      inner.variables.set(clause.child("catch_declaration")?.name ?? "", refusedValue("the exception that was caught"));
      execute(clause.field("body"), inner);
    });
    return { name, handler };
  });
  const names = clauses.some(({ name }) => name === "Exception")
    ? []
    : clauses.flatMap(({ name }) => takenBy(name).map(constant));
  const isOf = (name: string): Expression =>
    or(...takenBy(name).map((each) => binary(member(error, "name"), "===", constant(each))));
  const chosen = clauses
    .slice(0, -1)
    .reduceRight((later, { name, handler }) => branch(isOf(name), handler, later), clauses.at(-1)?.handler ?? []);
  const handler: Steps = [{ kind: "run", effect: call("rethrowUnless", error, ...names) }, ...chosen];
  if (steps.length > 0) emit(frame, [{ kind: "try", steps, error: error.name, handler }]);
}
