/** Finds the models that a handler binds by itself, with `TryUpdateModelAsync`. */
import type { UpdatedModel } from "../../dotnet/application.js";
import { Interpreter } from "../interpret/index.js";
import {
  type AbstractValue,
  type Callable,
  type ExternalCall,
  spread,
  textIn,
  typeOfObject,
} from "../interpret/values.js";

export const updatesModel = /^(?:Try)?UpdateModel(?:Async)?$/;

export function modelsUpdatedBy(handler: Callable): UpdatedModel[] {
  const found: UpdatedModel[] = [];
  const interpreter = new Interpreter({
    follows: (_receiver, _given, { callDepth }) => callDepth < 2,
    external(call) {
      if (updatesModel.test(call.name)) found.push(...updatedBy(call));
      return undefined;
    },
  });
  interpreter.invoke(handler, []);
  return found;
}

function updatedBy({ typeArguments, arguments: given }: ExternalCall): UpdatedModel[] {
  const [model, ...others] = given.map(({ value }) => value);
  const type = typeArguments[0] ?? typeOfObject(model);
  const members = others.flatMap(membersNamedBy);
  const prefix = textIn(others[0]) ?? "";
  return type ? [{ type, members: members.length > 0 ? members : undefined, prefix }] : [];
}

/** ASP.NET Core names each member by a lambda, and MVC 5 takes an array of names. A text by itself is the prefix. */
function membersNamedBy(value: AbstractValue): string[] {
  if (value.kind === "object")
    return spread(value).flatMap((item) => (item === value ? [] : (textIn(item) ?? membersNamedBy(item))));
  const lambda = value.kind === "delegate" ? value.targets[0]?.syntax.text : undefined;
  return /=>\s*\w+\.(\w+)!?$/.exec(lambda ?? "")?.slice(1) ?? [];
}
