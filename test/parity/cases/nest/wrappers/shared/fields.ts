import { applyDecorators } from "@nestjs/common";
import { Transform } from "class-transformer";
import * as rules from "class-validator";

interface TextOptions {
  min?: number;
  max?: number;
  optional?: boolean;
  each?: boolean;
  letters?: "lower" | "upper";
}

/** Not class-validator's: this one lets an empty string pass too. */
export function IsOptional(): PropertyDecorator {
  return rules.ValidateIf((_, value) => value !== null && value !== undefined && value !== "");
}

function Cased(letters: TextOptions["letters"]): PropertyDecorator {
  return Transform(({ value }) => {
    if (typeof value !== "string") return value;
    return letters === "upper" ? value.toUpperCase() : value.toLowerCase();
  });
}

export function Text({ min = 1, each, ...options }: TextOptions = {}): PropertyDecorator {
  const decorators = [rules.IsString({ each }), rules.MinLength(min, { each })];
  if (typeof options.max === "number") decorators.push(rules.MaxLength(options.max, { each }));
  switch (options.letters) {
    case undefined:
      break;
    default:
      decorators.unshift(Cased(options.letters));
  }
  return applyDecorators(...decorators, ...(options.optional ? [IsOptional()] : []));
}

export const All =
  (...decorators: (PropertyDecorator | false)[]): PropertyDecorator =>
  (target, key) => {
    for (const decorator of decorators.filter(Boolean)) (decorator as PropertyDecorator)(target, key);
  };

/** It cannot be worked out, but reaches no validation library. */
export function Column(): PropertyDecorator {
  return (target, key) => {
    if (process.env.ORM) Reflect.defineMetadata("column", true, target, key);
  };
}

export function OneOf(...names: string[]): ClassDecorator {
  return (target) =>
    names.forEach((name) => {
      rules.ValidateIf((o) => o[name] !== undefined || names.every((each) => o[each] === undefined))(
        target.prototype,
        name,
      );
    });
}
