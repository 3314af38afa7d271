/** Composes the runtime's converters into the one for a type. */
import { builtin, call, constant } from "../../../model/build.js";
import type { Builtin, Expression, Json } from "../../../model/index.js";
import type { Context } from "../context.js";
import type { TextStep } from "../declarations.js";
import { declaredEnumNames } from "../json-options.js";
import { membersOf } from "../members/index.js";
import type { Member } from "../members/member.js";
import { derivedTypesOf } from "../types/derived.js";
import {
  type ClosedType,
  isCollection,
  isFile,
  isFileList,
  isScalar,
  type MemberType,
  type ScalarType,
} from "../types/member-type.js";
import { isNumeric } from "../types/scalars.js";
import { ignoresUnusedBase64Bits } from "../versions.js";
import { enumConverter } from "./enums.js";
import { spellingOf } from "./spellings.js";

type Options = Pick<Member, "refusesQuotedNumbers" | "keepsBlank" | "keepsLineBreaks">;

const asItIs: Expression = { kind: "lambda", parameters: ["json"], body: { kind: "local", name: "json" } };

/** `initial` is the member's initial value in JSON, if that is known. Of the opaque types, only a file has a converter. */
export function converterOf(member: Member, initial: Json | undefined, context: Context): Expression | undefined {
  const converter = bindingConverter(member, initial, context);
  if (!converter || !member.storing || member.doubt) return converter;
  const { steps, ofNull, ofEmpty, ofBlank } = member.storing;
  return call("storedAs", converter, stepList(steps), constant([ofNull, ofEmpty, ofBlank]));
}

function bindingConverter(member: Member, initial: Json | undefined, context: Context): Expression | undefined {
  const { type, onNull } = member;
  if (isFile(type)) return builtin("uploadedFile");
  if (isFileList(type)) return call("uploadedFiles", constant(initial));
  if (type.kind === "opaque" && !type.wraps) return undefined;
  const converter = forType(rejectsBlankInput(type, context) ? { ...type, nullable: false } : type, member, context);
  if (context.server.binder === "form") return ifPosted(type, converter, initial, context);
  if (onNull === "ignored") {
    if (member.isFilledInPlace) return call("filledInto", constant(initial), converter);
    const keeping = call("nullAs", constant(initial), converter);
    return isScalar(type, "String") ? keeping : call("emptyAsNull", keeping);
  }
  return onNull === "refused" && type.nullable ? call("notNull", converter) : converter;
}

/** A minimal API parses whatever a query has for a value type, so even a nullable one can only be left out. */
export function rejectsBlankInput(type: MemberType, { server }: Pick<Context, "server">): boolean {
  return server.needsEachInput && (type.kind === "enum" || (type.kind === "scalar" && type.scalar.zero !== null));
}

export function ifPosted(
  type: MemberType,
  converter: Expression,
  initial: Json | undefined,
  context: Context,
): Expression {
  if (context.server.binder !== "form" || isInput(type)) return converter;
  const held = type.kind === "list" ? type.item : type;
  if (held.kind !== "model") return call("ifPosted", converter, constant(initial));
  // A file input that is left empty does not count as posted.
  const inputs = membersOf(held.model, context).filter(
    (inner) => inner.isSent && isInput(inner.type) && !isFile(inner.type),
  );
  return call("ifPosted", converter, constant(initial), constant(inputs.map(({ jsonName }) => jsonName)));
}

/** Whether a form has one input for it. */
function isInput(type: MemberType): boolean {
  return type.kind !== "model" && !isCollection(type);
}

function forType(type: MemberType, options: Options, context: Context): Expression {
  if (isFile(type)) return builtin("uploadedFile");
  const converter = forValue(type, options, context);
  const { binder } = context.server;
  if (binder === "form" && isInput(type)) {
    if (options.keepsBlank && isScalar(type, "String")) return call("nullAs", constant(""), converter);
    if (context.server.nullText === "empty" && isScalar(type, "String")) return call("emptyAsNull", converter);
    return type.kind === "scalar" && isNumeric(type.scalar)
      ? call("asInput", converter, constant(true))
      : call("asInput", converter);
  }
  const takesEmptyText = type.kind === "opaque" || isScalar(type, "String", "Byte[]");
  return binder === "newtonsoft" && type.nullable && !takesEmptyText ? call("emptyAsNull", converter) : converter;
}

function forValue(type: MemberType, options: Options, context: Context): Expression {
  const orNull = (converter: Expression): Expression => (type.nullable ? call("orNull", converter) : converter);
  switch (type.kind) {
    case "scalar":
      return type.scalar.zero === null ? forScalar(type, options, context) : orNull(forScalar(type, options, context));
    case "enum":
      return orNull(enumConverter(type, context));
    case "model":
      return type.nullable ? forModel(type.model, context) : call("notNull", forModel(type.model, context));
    case "list": {
      const list = call(type.collection === "set" ? "setOf" : "listOf", forType(type.item, options, context));
      return type.nullable ? list : call("notNull", list);
    }
    case "dictionary": {
      const item = ifPosted(type.item, forType(type.item, options, context), null, context);
      return call("dictionaryOf", item, ...forKey(type.key, context));
    }
    case "opaque":
      return type.wraps ? orNull(forScalar(type.wraps.type, { refusesQuotedNumbers: true }, context)) : asItIs;
  }
}

const textSteps: Record<TextStep, Builtin> = {
  Trim: "trimWhiteSpace",
  HtmlEncode: "htmlEncode",
  ToUpper: "upperCase",
  ToLower: "lowerCase",
  ToUpperInvariant: "upperInvariant",
  ToLowerInvariant: "lowerInvariant",
};

function stepList(steps: readonly TextStep[]): Expression {
  return { kind: "list", items: steps.map((step) => builtin(textSteps[step])) };
}

function forScalar({ scalar, reading }: ScalarType, options: Options, { server }: Context): Expression {
  if (reading) {
    return call("convertedText", stepList(reading.steps), constant(reading.refusesOtherTokens));
  }
  const isLenient = scalar.family === "bytes" && (server.binder !== "json" || ignoresUnusedBase64Bits(server));
  const converter = builtin(isLenient ? "lenientBytes" : scalar.converter);
  const spelling = options.keepsLineBreaks ? builtin("looseText") : spellingOf(scalar, server);
  if (spelling) return call("respelled", spelling, converter);
  return options.refusesQuotedNumbers && isNumeric(scalar) ? call("unquoted", converter) : converter;
}

/** A key is always text, so an enum is read by name and a boolean from its word. */
function forKey(key: MemberType, context: Context): Expression[] {
  if (key.kind === "enum") return [enumConverter({ ...key, names: key.names ?? declaredEnumNames }, context)];
  if (key.kind !== "scalar" || key.scalar.name === "String") return [];
  return [
    key.scalar.family === "boolean"
      ? call("respelled", builtin("looseBool"), builtin("bool"))
      : forScalar(key, {}, context),
  ];
}

export function forModel(model: ClosedType, context: Context): Expression {
  const binderOf = ({ id }: ClosedType): Expression => ({ kind: "binder", model: id });
  const derived = derivedTypesOf(model, context);
  if (!derived) return call("objectOf", binderOf(model));
  const items = derived.types.map(
    ({ discriminator, type }): Expression => ({ kind: "list", items: [constant(discriminator), binderOf(type)] }),
  );
  const { isAbstract, kind } = model.declaration;
  const base = isAbstract || kind === "interface" ? [] : [binderOf(model)];
  return call("objectOf", call("derivedBy", constant(derived.property), { kind: "list", items }, ...base));
}
