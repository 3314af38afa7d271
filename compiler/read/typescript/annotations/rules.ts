/** The annotations that .NET has no attribute for. */
import {
  and,
  binary,
  call,
  constant,
  member,
  message,
  not,
  or,
  subject,
  undefinedValue,
  when,
} from "../../../model/build.js";
import type { Expression, Json, Message, Steps, Test } from "../../../model/index.js";
import type { PlainField } from "../../dotnet/namesakes.js";
import { camelCase } from "../../dotnet/naming.js";
import { Closure, known } from "../evaluate/values.js";
import { local } from "../expressions.js";
import { listed, optionsAt, textIn } from "./annotation.js";
import { namesakeSteps } from "./namesakes.js";
import { fieldNamed, messageAt, misused, ownField, type Site } from "./site.js";

const hyphenatedGuid: Expression = {
  kind: "pattern",
  source: "^[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}$",
  flags: "i",
};
const zeroGuid = constant("00000000-0000-0000-0000-000000000000");

const valueIn = ({ name }: PlainField): Expression => ({ kind: "field", name });
const isThere = (value: Expression): Expression => binary(value, "!==", constant(null));

function isFilled(field: PlainField): Expression {
  return field.kind === "text" ? not(call("isNullOrWhiteSpace", valueIn(field))) : isThere(valueIn(field));
}

function test({ annotation }: Site, failsWhen: Expression, text: Message): Test {
  return {
    kind: "test",
    rule: camelCase(annotation.name),
    failsWhen,
    message: text,
    source: annotation.written.source,
  };
}

function guid(site: Site): Steps {
  const { label, kind } = ownField(site);
  if (kind !== "text") return misused(site, "the field is no string");
  const failsWhen = and(isThere(subject), not(call(member(hyphenatedGuid, "test"), subject)));
  return [test(site, failsWhen, messageAt(0, "The {0} field is not a valid GUID.", [label], site))];
}

function nonDefault(site: Site): Steps {
  const { label, kind } = ownField(site);
  const failsWhen = or(not(subject), kind === "text" ? binary(subject, "===", zeroGuid) : constant(false));
  const text = messageAt(0, "The {0} field requires a non-default value.", [label], site);
  return [{ ...test(site, failsWhen, text), limits: { required: true } }];
}

function notEqualTo(site: Site): Steps {
  const other = fieldNamed(site.annotation.args[0], site);
  const text = messageAt(1, "'{0}' and '{1}' must be different.", [ownField(site).label, other.label], site);
  return [test(site, and(isThere(subject), binary(subject, "===", valueIn(other))), text)];
}

function requiredIf(site: Site): Steps {
  const [name, values] = site.annotation.args;
  const other = fieldNamed(name, site);
  const isSet = other.kind === "boolean" ? valueIn(other) : isFilled(other);
  const matches = (): Expression[] =>
    listed(values).map((value) => binary(valueIn(other), "===", constant(value as Json)));
  return when(values === undefined ? isSet : or(...matches()), namesakeSteps(site, "Required", 2));
}

function atLeastOneRequired(site: Site): Steps {
  const { args } = site.annotation;
  const hasList = Array.isArray(args[0]);
  const named = listed(hasList ? args[0] : [...args]).map((name) => fieldNamed(name, site));
  const fields = [...new Set([...(site.field ? [site.field] : []), ...named])];
  if (fields.length === 0) return misused(site, "it names no field");
  const labels = fields.map(({ label }) => label).join(", ");
  const text = messageAt(hasList ? 1 : args.length, "At least one of these fields is required: {0}.", [labels], site);
  return [test(site, and(...fields.map((field) => not(isFilled(field)))), text)];
}

/** The function sees what the server's handler will see: the JSON, not the bound values. */
function rule(site: Site): Steps {
  const { annotation, field, reading } = site;
  const code = known(annotation.args[0]);
  const check = reading.carrier.fresh(code, `${field?.name ?? "model"}Rule`);
  const sent: Expression = { kind: "sent" };
  const isScalar = field?.kind === "text" || field?.kind === "number" || field?.kind === "boolean";
  const value = !field ? sent : isScalar ? subject : call("own", sent, constant(field.name));
  // A function that takes no model is not run again when another field changes.
  const takesModel = !(code instanceof Closure) || code.node.parameters.length > 1;
  const fallback = messageAt(
    1,
    field ? "The field {0} is invalid." : "The value is invalid.",
    [field?.label ?? ""],
    site,
  );
  const answer = call(check, value, ...(takesModel ? [sent] : []));
  const refusal = local("refusal");
  const blamed = textIn(optionsAt(annotation, 1), "field");
  return when(field ? isThere(subject) : constant(true), [
    {
      kind: "declare",
      name: "refusal",
      value: call("refusalOf", answer, { kind: "text", parts: fallback.parts }),
      mutable: false,
    },
    {
      ...test(site, binary(refusal, "!==", undefinedValue), message(refusal)),
      ...(blamed !== undefined && { at: [fieldNamed(blamed, site).name] }),
    },
  ]);
}

export const ownRules: ReadonlyMap<string, (site: Site) => Steps> = new Map([
  ["Guid", guid],
  ["NonDefault", nonDefault],
  ["NotEqualTo", notEqualTo],
  ["RequiredIf", requiredIf],
  ["AtLeastOneRequired", atLeastOneRequired],
  ["Rule", rule],
]);
