import {
  buildMessage,
  isString,
  registerDecorator,
  ValidateBy,
  type ValidationArguments,
  type ValidationOptions,
  ValidatorConstraint,
  type ValidatorConstraintInterface,
} from "class-validator";

const RESERVED = new Set(["admin", "root"]);
const SLUG = /^[a-z]+(-[a-z]+)*$/;

// biome-ignore lint/complexity/noStaticOnlyClass: servers keep their helpers in such classes.
class Digits {
  static readonly base = 10;

  static areEven(text: string): boolean {
    return text === "" || (Number.parseInt(text[0], Digits.base) % 2 === 0 && Digits.areEven(text.slice(1)));
  }
}

@ValidatorConstraint({ name: "prefix" })
export class PrefixRule implements ValidatorConstraintInterface {
  private readonly width = 2;

  validate(text: string, { constraints }: ValidationArguments): boolean {
    const prefixOf = this.prefixOf(text);
    return constraints.includes(prefixOf);
  }

  defaultMessage(args: ValidationArguments): string {
    return `${this.prefixOf(args.value)} is not one of ${args.constraints.join("/")} in $property`;
  }

  private prefixOf<T>(this: PrefixRule, text?: T): string {
    return String(text as unknown).slice(0, this.width);
  }
}

export class Unregistered {
  validate(): boolean {
    return false;
  }
}

@ValidatorConstraint()
class MatchRule {
  validate(value: unknown, args: ValidationArguments): boolean {
    const [select] = args.constraints;
    return select(args.object) === value;
  }
}

export const Match =
  <T>(select: (model: T) => unknown): PropertyDecorator =>
  (object, property) => {
    registerDecorator({
      target: object.constructor,
      propertyName: property as string,
      constraints: [select],
      validator: MatchRule,
    });
  };

export function IsAfter(other: string, options?: ValidationOptions) {
  return (object: object, propertyName: string) => {
    registerDecorator({
      name: "isAfter",
      target: object.constructor,
      propertyName,
      constraints: [other],
      options,
      validator: {
        validate(value: number, args: ValidationArguments) {
          const [name] = args.constraints;
          return value > (args.object as Record<string, number>)[name];
        },
        defaultMessage: () => `${propertyName} must come after $constraint1`,
      },
    });
  };
}

export function IsSlug(options?: ValidationOptions): PropertyDecorator {
  return ValidateBy(
    {
      name: "isSlug",
      validator: {
        validate: (value) => isString(value) && SLUG.test(value) && !RESERVED.has(value),
        defaultMessage: buildMessage((each) => `${each}$property must be a slug`, options),
      },
    },
    options,
  );
}

export function HasEvenDigits(): PropertyDecorator {
  return ValidateBy({
    name: "evenDigits",
    validator: {
      validate: (value) => Digits.areEven(value),
      defaultMessage: buildMessage((each, args) => `${each}${JSON.stringify(args?.value)} has odd digits`),
    },
  });
}
