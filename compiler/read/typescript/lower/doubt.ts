/** The client never refuses what the server accepts, so what is not understood keeps all that it could affect there. */
import { ts } from "ts-morph";
import { serverOnly } from "../../../diagnostics/index.js";
import type { Explanation, Named } from "../../../model/index.js";
import { type Instance, Unknown } from "../evaluate/values.js";
import type { OfKind, Registration, Written } from "../metadata/registration.js";
import type { Pipe } from "../pipes/options.js";
import { codeIn, excerptOf, withWrappers } from "../project/syntax.js";
import { words } from "../words.js";

/** Something that is not understood, and that other rules may depend on. */
export interface Doubt {
  readonly why: Explanation;
  /** What to call it: a decorator, or such as "the initial value". */
  readonly cause: string;
  readonly written?: Written;
}

const understoodOptions = words(
  "enableCircularCheck enableImplicitConversion excludeExtraneousValues exposeDefaultValues exposeUnsetFields groups",
);

export function doubtAbout({ written, property }: Registration, { why }: { readonly why: Explanation }): Doubt {
  return { why, cause: property === undefined ? written.name : `${written.name} on ${property}`, written };
}

export function opaqueDoubt(opaque: OfKind<"opaque"> | undefined): Doubt | undefined {
  return opaque && doubtAbout(opaque, opaque);
}

export function changedBy(writer: Registration, field: string): Doubt {
  return doubtAbout(writer, { why: serverOnly("changing-state", { name: `the value of ${field}` }) });
}

export function assignedDoubt(field: string): Doubt {
  return { why: serverOnly("assigned-by-handler", { field }), cause: field };
}

export function contestedName(field: string): Doubt {
  return {
    why: serverOnly("not-carried", { what: "a JSON name that two properties share" }),
    cause: `the name of ${field}`,
  };
}

/** A bound model is plain data. */
export function methodDoubt({ name }: Named, method: string): Doubt {
  return { why: serverOnly("not-carried", { what: `the method or accessor ${method}` }), cause: name };
}

/** A body that names a setter runs it, and the bound model has none. */
export function setterDoubt(setters: readonly ts.SetAccessorDeclaration[], field: string): Doubt | undefined {
  const setter = setters.find((each) => codeIn(each).some((node) => mayReach(node, field)));
  return setter && { why: serverOnly("not-carried", { what: "a setter" }), cause: excerptOf(setter.name) };
}

/** Whether the node is a `this` that names the field, calls a method, or is handed on. */
function mayReach(node: ts.Node, field: string): boolean {
  if (node.kind !== ts.SyntaxKind.ThisKeyword) return false;
  const { parent: access } = withWrappers(node);
  if (!ts.isPropertyAccessExpression(access)) return true;
  return access.name.text === field || (ts.isCallExpression(access.parent) && access.parent.expression === access);
}

export function modelDoubt(
  opaque: readonly OfKind<"opaque">[],
  blank: Instance | Unknown,
  pipe: Pipe,
): Doubt | undefined {
  const option = Object.keys(pipe.transformOptions).find((name) => !understoodOptions.has(name));
  if (option) return { why: serverOnly("not-carried", { what: `the option ${option}` }), cause: "transformOptions" };
  const onClass = opaqueDoubt(opaque.find(({ property }) => property === undefined));
  return onClass ?? (blank instanceof Unknown ? { why: blank.why, cause: "the constructor" } : undefined);
}

/** Why a rule that depends on the doubtful thing stays on the server. */
export function spread({ why, cause }: Doubt): Explanation {
  return serverOnly("doubtful-neighbour", { cause, reason: why.message, remedy: why.remedy });
}
