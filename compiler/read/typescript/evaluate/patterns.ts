import { ts } from "ts-morph";
import { parametersOf } from "../project/syntax.js";
import { keyOf } from "./expressions.js";
import { keptNameOf, withheld } from "./kept.js";
import { entriesOf, itemsOf } from "./language.js";
import { isUntraced, ObjectValue, type Scope, settled, Unfinished, type Value } from "./values.js";

/** Declares the names of a variable or a parameter, taking the value apart as its pattern says. */
export function bind(name: ts.BindingName, value: Value, scope: Scope): void {
  if (ts.isIdentifier(name)) {
    scope.declare(name.text, value);
    return;
  }
  name.elements.forEach((element, index) => {
    if (!ts.isBindingElement(element)) return;
    const found = settled(() => partOf(element, index, value, scope));
    const part = isUntraced(found) ? new Unfinished(found.why, [value]) : found;
    bind(element.name, orDefault(part, element, scope), scope);
  });
}

export function bindParameters(node: ts.SignatureDeclaration, args: readonly Value[], scope: Scope): void {
  parametersOf(node).forEach((parameter, index) => {
    const value = parameter.dotDotDotToken ? args.slice(index) : args[index];
    bind(parameter.name, orDefault(value, parameter, scope), scope);
  });
}

function keyOfElement({ propertyName, name }: ts.BindingElement, scope: Scope): string {
  return propertyName ? keyOf(propertyName, scope) : name.getText();
}

function orDefault(value: Value, node: ts.ParameterDeclaration | ts.BindingElement, scope: Scope): Value {
  if (value !== undefined || !node.initializer) return value;
  return withheld(scope.evaluate(node.initializer), keptNameOf(node, scope.evaluator.project.kept));
}

function partOf(element: ts.BindingElement, index: number, whole: Value, scope: Scope): Value {
  const pattern = element.parent;
  if (ts.isArrayBindingPattern(pattern)) {
    return element.dotDotDotToken ? itemsOf(whole).slice(index) : itemsOf(whole)[index];
  }
  if (!element.dotDotDotToken) return scope.evaluator.member(whole, keyOfElement(element, scope));
  const taken = pattern.elements.slice(0, index).map((each) => keyOfElement(each, scope));
  return new ObjectValue(entriesOf(whole).filter(([name]) => !taken.includes(name)));
}
