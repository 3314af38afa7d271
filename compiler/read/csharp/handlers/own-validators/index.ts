/** Controllers that keep validators in their members and add rules to them. Which of them run depends on the request. */
import type { RequestEvent, RequestFacts } from "../../../dotnet/application.js";
import type { Method, TypeReference } from "../../../dotnet/declarations.js";
import { textOf } from "../../fluent/library.js";
import { Interpreter } from "../../interpret/index.js";
import { boundTo } from "../../interpret/members.js";
import { type AbstractValue, HeapObject, listValue } from "../../interpret/values.js";
import { lineageOf } from "../../symbols/names.js";
import type { MemberSymbol, Scope, SourceType } from "../../symbols/symbols.js";
import type { TracingHost } from "../tracing.js";
import { ControllerTracing } from "./tracing.js";

/** By its text, so that no other controller is parsed. */
export function mayBuildValidators(controller: SourceType): boolean {
  return lineageOf(controller).some((layer) => /\bRuleFor|\bInlineValidator\b/.test(textOf(layer)));
}

export interface Action {
  readonly controller: TypeReference;
  readonly method: Method;
  readonly scope: Scope;
}

/** Runs the methods by which the controller is a filter of its own action. */
export function traceOwnFilter(
  methods: readonly MemberSymbol[],
  action: Action,
  modelType: TypeReference,
  facts: RequestFacts,
  host: TracingHost,
): RequestEvent[] {
  const controller = new HeapObject({ name: "this", type: action.controller });
  const model = new HeapObject({ name: "model", type: modelType, isBound: true });
  const argumentFor = ({ name, type }: Method["parameters"][number]): AbstractValue => {
    if (name !== facts.holder.join(".")) return new HeapObject({ name, type, isBound: true });
    const value = facts.collection ? listValue([model]) : model;
    value.origin.type = type;
    return value;
  };
  const request = {
    addresses: facts.addresses,
    action: action.method,
    arguments: new Map(action.method.parameters.map((parameter) => [parameter.name, argumentFor(parameter)])),
    scope: action.scope,
  };
  const tracing = new ControllerTracing({ controller, model, modelType, request, isFilter: true }, host);
  const interpreter = new Interpreter(tracing);
  for (const method of methods) interpreter.invoke(boundTo(method, controller), []);
  return tracing.events;
}
