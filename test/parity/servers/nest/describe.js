// Describes a DTO from class-validator's and class-transformer's metadata, in the terms of bodies/description.js.
import { defaultMetadataStorage as transformer } from "class-transformer/cjs/storage.js";
import { getMetadataStorage } from "class-validator";

const kindsOfClasses = new Map([
  [String, "string"],
  [Number, "number"],
  [Boolean, "boolean"],
  [Date, "dateTime"],
]);

/** For a property whose type leaves no trace at run time, such as a union or the items of a list. */
const kindsOfRules = [
  [/^(isInt|isNumber|min|max|isPositive|isNegative|isDivisibleBy)$/, "number"],
  [/^isBoolean$/, "boolean"],
  [/^(isDate|minDate|maxDate)$/, "dateTime"],
  [/^isString$/, "string"],
];

export function rulesOf(dto) {
  return getMetadataStorage().getTargetValidationMetadatas(dto, undefined, true, false);
}

/** The name under which a rule files its failure. */
export function nameOf({ name, type, constraintCls }) {
  const constraint = constraintCls && getMetadataStorage().getTargetValidatorConstraints(constraintCls)[0];
  return constraint?.name || name || type;
}

export function jsonNameOf(dto, property) {
  const { name = property, toPlainOnly } = transformer.findExposeMetadata(dto, property)?.options ?? {};
  return toPlainOnly ? property : name;
}

export function describeModel(dto) {
  const objects = {};
  return { name: dto.name, type: { kind: "object", name: register(dto, objects) }, objects };
}

function register(dto, objects) {
  if (!Object.hasOwn(objects, dto.name)) {
    // The placeholder ends the descent into a recursive type.
    objects[dto.name] = [];
    const rules = rulesOf(dto);
    const properties = new Set([...rules.map((rule) => rule.propertyName), ...Object.keys(new dto())]);
    objects[dto.name] = [...properties].map((property) => {
      const own = rules.filter((rule) => rule.propertyName === property);
      return {
        name: jsonNameOf(dto, property),
        declaredName: property,
        type: typeOf(dto, property, own, objects),
        rules: own.map((rule) => ({ name: nameOf(rule), args: constantsIn(rule.constraints) })),
      };
    });
  }
  return dto.name;
}

function typeOf(dto, property, rules, objects) {
  const designed = Reflect.getMetadata("design:type", dto.prototype, property);
  const transform = transformer.findTypeMetadata(dto, property);
  const names = rules.map(nameOf);
  const isList = [Array, Set].includes(designed) || names.some((name) => /^(isArray$|array[A-Z])/.test(name));
  const holder = designed === Map ? "dictionary" : isList || rules.some((rule) => rule.each) ? "list" : undefined;
  const held = transform?.typeFunction?.({ newObject: {}, object: {}, property }) ?? (holder ? undefined : designed);
  const { property: discriminator, subTypes = [] } = transform?.options?.discriminator ?? {};
  const variants = subTypes.map(({ name, value }) => ({ name: register(value, objects), discriminator, value: name }));
  const implied = kindsOfRules.find(([pattern]) => names.some((name) => pattern.test(name)))?.[1];
  const item =
    variants.length > 0 || (typeof held === "function" && rulesOf(held).length > 0)
      ? { kind: "object", name: held ? register(held, objects) : variants[0].name, variants }
      : { kind: kindsOfClasses.get(held) ?? implied ?? "any" };
  return holder ? { kind: holder, key: { kind: "string" }, item } : item;
}

function constantsIn(value, depth = 3) {
  if (value instanceof RegExp) return [value.source];
  if (value instanceof Date) return [value.toJSON()];
  if (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return [value];
  if (typeof value !== "object" || value === null || depth === 0) return [];
  return Object.values(value).flatMap((part) => constantsIn(part, depth - 1));
}
