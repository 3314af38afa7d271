/** Calls of class-validator's `validate` on what a handler, or a pipe of the project's own, is given. */
import { ts } from "ts-morph";
import type { SourcePosition } from "../../../model/index.js";
import { anyValue } from "../carry/probe.js";
import { DeclaredClass } from "../evaluate/classes.js";
import {
  type ClassValue,
  Closure,
  External,
  ObjectValue,
  type Scope,
  Unknown,
  type Value,
} from "../evaluate/values.js";
import { libraryNameOf } from "../libraries/index.js";
import { anyMember } from "../pipes/options.js";
import { isAccess, nameOf, positionOf, withWrappers } from "../project/syntax.js";
import { accessedName, type Call, Followed, Walker } from "./walker.js";

/** The request's data, or an object that it may be copied into. */
export class Payload extends Followed {
  /** Whether it holds the request's data. */
  isSent = false;
  /** Its class: unknown for the one that a pipe is told of, and absent for plain data. */
  type: Value;
  /** Set where class-transformer has made it, with the options that it was given. */
  transformer: { readonly options: Value } | undefined;
  /** The members that get their values from the server's code. */
  readonly assigned = new Set<string>();

  /** As a handler gets it: an instance if a pipe has made one, and else plain data. */
  static sent(type?: ClassValue): Payload {
    return Object.assign(new Payload(), { isSent: true, type });
  }

  copyFrom(source: Value): void {
    if (source instanceof Payload) {
      this.isSent ||= source.isSent;
      for (const name of source.assigned) this.assigned.add(name);
    } else if (source instanceof Unknown) this.assigned.add(anyMember);
    else if (source instanceof ObjectValue) {
      for (const [name, value] of source.entries()) this.set(name, value);
    }
  }

  set(name: string | undefined, value: Value): void {
    const isCopied = value instanceof SentMember && value.name === name;
    this.isSent ||= isCopied;
    if (!isCopied) this.assigned.add(name ?? anyMember);
  }
}

/** Such as `body.title`. */
class SentMember extends Unknown {
  constructor(readonly name: string | undefined) {
    super(anyValue.why);
  }
}

export interface HandValidation {
  readonly payload: Payload;
  /** Those that were assigned by the time of the call. */
  readonly assigned: readonly string[];
  readonly options: Value;
  readonly isConditional: boolean;
  readonly isSynchronous: boolean;
  readonly source: SourcePosition;
}

export function validationsIn(code: Closure, args: readonly Value[]): { all: HandValidation[]; result: Value } {
  const walker = new ValidationWalker();
  const result = walker.call(code, args);
  return { all: walker.validations, result };
}

/** Whether a file may call `validate`. Most servers have none, and their handlers need no walk. */
export function mayValidateByHand(text: string): boolean {
  return /import\s*(\{[^}]*\bvalidate(OrReject|Sync)?\b[^}]*\}|\* as \w+)\s*from\s*["'](@nestjs\/)?class-validator/.test(
    text,
  );
}

function isFunctionOf(callee: Value, library: string, ...names: readonly string[]): boolean {
  return (
    callee instanceof External && libraryNameOf(callee.specifier) === library && names.includes(callee.path.join("."))
  );
}

class ValidationWalker extends Walker {
  readonly validations: HandValidation[] = [];

  protected called({ node, callee, args }: Call): Unknown | undefined {
    const [first, second, third] = args;
    if (isFunctionOf(callee, "class-transformer", "plainToInstance", "plainToClass") && second instanceof Payload) {
      const instance = Object.assign(new Payload(), { type: first, transformer: { options: third } });
      instance.copyFrom(second);
      return instance;
    }
    if (node.expression.getText() === "Object.assign" && args.some((each) => each instanceof Payload)) {
      const target = first instanceof Payload ? first : new Payload();
      for (const source of args) if (source !== target) target.copyFrom(source);
      return target;
    }
    const rejects = isFunctionOf(callee, "class-validator", "validateOrReject");
    if (!rejects && !isFunctionOf(callee, "class-validator", "validate", "validateSync")) return undefined;
    if (first instanceof Payload && first.isSent && first.type && (rejects || isResultUsed(node))) {
      const isConditional = this.conditions > 0;
      this.validations.push({
        payload: first,
        assigned: [...first.assigned],
        options: second,
        isConditional,
        isSynchronous: isFunctionOf(callee, "class-validator", "validateSync"),
        source: positionOf(node),
      });
    }
    return anyValue;
  }

  protected override written(owner: Followed, name: string | undefined, value: Value): void {
    if (owner instanceof Payload) owner.set(name, value);
  }

  protected override expression(node: ts.Expression, scope: Scope): Value {
    if (ts.isObjectLiteralExpression(node)) return this.#literal(node, scope);
    if (ts.isNewExpression(node)) return this.#instance(node, scope);
    if (!isAccess(node)) return super.expression(node, scope);
    const owner = scope.evaluate(node.expression);
    return owner instanceof Payload && owner.isSent
      ? new SentMember(accessedName(node, scope))
      : super.expression(node, scope);
  }

  /** `{ ...body, id }` and `{ title: body.title, id }`. */
  #literal(node: ts.ObjectLiteralExpression, scope: Scope): Value {
    const copy = new Payload();
    for (const property of node.properties) {
      if (ts.isSpreadAssignment(property)) copy.copyFrom(this.expression(property.expression, scope));
      else
        copy.set(
          nameOf(property),
          ts.isPropertyAssignment(property) ? this.expression(property.initializer, scope) : anyValue,
        );
    }
    return copy.isSent ? copy : scope.evaluate(node);
  }

  /** `new Order()` is filled later, and `new Order(body)` by its constructor. */
  #instance(node: ts.NewExpression, scope: Scope): Value {
    const type = scope.evaluate(node.expression);
    if (!(type instanceof DeclaredClass)) return scope.evaluate(node);
    const instance = Object.assign(new Payload(), { type });
    const args = this.list(node.arguments ?? [], scope);
    const own = type.node.members.filter(ts.isConstructorDeclaration).find(({ body }) => body);
    if (own && args.some((each) => each instanceof Payload)) {
      this.call(new Closure(own, type.scope.inner().declare("this", instance)), args);
    }
    return instance;
  }
}

/** `validate` only gives the errors, so a call whose result is dropped rejects nothing. */
function isResultUsed(node: ts.Node): boolean {
  const { parent } = withWrappers(node);
  return ts.isAwaitExpression(parent) ? isResultUsed(parent) : !ts.isExpressionStatement(parent);
}
