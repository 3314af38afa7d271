import { and, binary, call, constant, member, not, once, or } from "../../../../model/build.js";
import type { Limits } from "../../../../model/index.js";
import { matchesLegacy } from "../../../dotnet/attributes/legacy-formats.js";
import { countValue } from "../../translate/core/values.js";
import {
  asDatum,
  callOn,
  callWith,
  codeOf,
  datum,
  findConstant,
  held,
  knownNumber,
  knownText,
  negate,
  refuse,
  type Value,
} from "../../translate/index.js";
import { regexOf } from "../../translate/meaning/regexes.js";
import { argumentAt, type BuiltinRule, type Meaning, type Use } from "./meaning.js";
import type { TemplateKey } from "./templates.table.js";

const unlimited = -1;

function withinLengths({ value, frame }: Use, least: Value, most: Value, template: TemplateKey): Meaning {
  const length = member(value.code, "length");
  const [min, max] = [held(least, frame, "min"), held(most, frame, "max")];
  const [minLength, maxLength] = [knownNumber(min), knownNumber(max)];
  const isLimited =
    maxLength === undefined ? binary(codeOf(max), "!==", constant(unlimited)) : constant(maxLength !== unlimited);
  const tooShort = minLength === 0 ? constant(false) : binary(length, "<", codeOf(min));
  const outside = or(tooShort, and(isLimited, binary(length, ">", codeOf(max))));
  const limits: Limits = {
    ...(minLength && { minLength }),
    ...(maxLength !== undefined && maxLength !== unlimited && { maxLength }),
  };
  return {
    failsWhen: least === most && minLength !== undefined ? binary(length, "!==", codeOf(min)) : outside,
    template,
    placeholders: { MinLength: min, MaxLength: max, TotalLength: countValue(length) },
    limits,
  };
}

const count = (value: number): Value => datum("int", constant(value));

export const length: BuiltinRule = {
  meaning(use) {
    const [min, max] = [argumentAt(use, 0), use.arguments[1]];
    return withinLengths(use, min, max ?? min, max ? "LengthValidator" : "ExactLengthValidator");
  },
};

export const minimumLength: BuiltinRule = {
  meaning: (use) => withinLengths(use, argumentAt(use, 0), count(unlimited), "MinimumLengthValidator"),
};

export const maximumLength: BuiltinRule = {
  meaning: (use) => withinLengths(use, count(0), argumentAt(use, 0), "MaximumLengthValidator"),
};

export const matches: BuiltinRule = {
  meaning(use) {
    const { value, frame } = use;
    const given = argumentAt(use, 0);
    const regex = given.kind === "special" ? given : regexOf(given, use.arguments[1]);
    const pattern = callOn(regex, "ToString", callWith(), frame);
    return {
      failsWhen: negate(codeOf(callOn(regex, "IsMatch", callWith(value), frame))),
      template: "RegularExpressionValidator",
      placeholders: { RegularExpression: pattern },
      limits: { pattern: knownText(pattern) },
    };
  },
};

/** Of `EmailValidationMode`. */
const net4xRegex = 0;

export const emailAddress: BuiltinRule = {
  meaning({ value, arguments: [mode], features }) {
    const byPattern = mode
      ? (knownNumber(mode) ?? refuse("a mode that is not constant")) === net4xRegex
      : !features.emailByAtSign;
    return {
      failsWhen: not(
        byPattern ? matchesLegacy("fluentEmailAddress", value.code) : call("hasOneInnerAtSign", value.code),
      ),
      template: "EmailValidator",
      limits: { email: true },
    };
  },
};

export const creditCard: BuiltinRule = {
  meaning: ({ value }) => ({ failsWhen: not(call("isCardNumber", value.code)), template: "CreditCardValidator" }),
};

export const isEnumName: BuiltinRule = {
  meaning({ value, arguments: [named, sensitivity] }) {
    const declaration =
      named?.kind === "type" && named.type.kind === "enum"
        ? named.type.declaration
        : refuse("a type that is no enum of the project's");
    const heedsCase = sensitivity ? findConstant(asDatum(sensitivity)) : ({ kind: "boolean", value: true } as const);
    if (heedsCase?.kind !== "boolean") refuse("a caseSensitive that is not constant");
    const names = once(`${declaration.name} member names`, constant(declaration.enumMembers.map(({ name }) => name)));
    const isSame = call("equalsIgnoringCase", { kind: "local", name: "name" }, value.code);
    const isListed = heedsCase.value
      ? call(member(names, "includes"), value.code)
      : call(member(names, "some"), { kind: "lambda", parameters: ["name"], body: isSame });
    return { failsWhen: not(isListed), template: "EnumValidator" };
  },
};
