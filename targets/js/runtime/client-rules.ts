import { type JsonObject, own } from "./json.js";

/** A message refuses the value, and so does `false`. Anything else accepts it. */
export type Verdict = string | boolean | null | undefined;

/** A function that the config puts in place of a server-only rule. It sees the value and its model as JSON. */
export type ClientRule<Value = unknown, Model = JsonObject> = (value: Value, model: Model) => Verdict;

export type AsyncClientRule<Value = unknown, Model = JsonObject> = (
  value: Value,
  model: Model,
  signal: AbortSignal,
) => Promise<Verdict>;

export function refusalOf(verdict: Verdict, message: string): string | undefined {
  if (verdict === false) return message;
  return typeof verdict === "string" && verdict !== "" ? verdict : undefined;
}

/** Makes a form's question out of the application's function. */
export function asking(
  judge: AsyncClientRule,
  field: string,
  message: string,
): (json: JsonObject, signal: AbortSignal) => Promise<string | undefined> {
  return async (json, signal) => refusalOf(await judge(own(json, field), json, signal), message);
}
