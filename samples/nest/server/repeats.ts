import { registerDecorator, type ValidationArguments, type ValidationOptions } from "class-validator";

/** A custom rule that needs nothing but the body, so it runs in the browser too. */
export function Repeats(other: string, options?: ValidationOptions): (target: object, propertyName: string) => void {
  return (target, propertyName) =>
    registerDecorator({
      name: "repeats",
      target: target.constructor,
      propertyName,
      options,
      validator: {
        validate: (value: unknown, { object }: ValidationArguments) =>
          value === (object as Record<string, unknown>)[other],
      },
    });
}
