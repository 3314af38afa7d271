import { applyDecorators } from "@nestjs/common";
import { IsInt, IsString, Matches, Max, Min, registerDecorator } from "class-validator";

export function Satisfies(validate) {
  return (object, propertyName?) =>
    registerDecorator({
      target: object.constructor,
      propertyName,
      validator: { validate },
      options: { message: "no" },
    });
}

export function Whole({ min, max }: { min?: number; max?: number }) {
  // biome-ignore lint/suspicious/noDoubleEquals: the loose comparison is under test
  const all = [IsInt(), min != undefined && Min(min), max !== void 0 ? Max(max) : null].filter(Boolean);
  // biome-ignore lint/suspicious/useIterableCallbackReturn: so is the value that the callback gives
  return (target, key) => all.forEach((decorator) => decorator(target, key));
}

export const Pattern = (pattern: RegExp | string) => Matches(pattern instanceof RegExp ? pattern : new RegExp(pattern));

export function Between(limits: { min: number; max: number }) {
  const all = [];
  for (const name in limits) all.push({ min: Min, max: Max }[name](limits[name]));
  return (target, key) => {
    for (let index = 0; index < all.length; index++) all[index](target, key);
  };
}

export class Builder {
  private all = [];

  text(): this {
    this.all.push(IsString());
    return this;
  }

  build() {
    return applyDecorators(...this.all);
  }
}

export function Trimmed() {
  return (target, key) => {
    Object.defineProperty(target, key, {
      get() {
        return this.trimmed;
      },
      set(value) {
        this.trimmed = typeof value === "string" ? value.trim() : value;
      },
    });
  };
}

export function Default(value: unknown) {
  return (target, key) => {
    target[key] = value;
  };
}

export const Lower = (): PropertyDecorator => () => ({
  get() {
    return this.lower;
  },
  set(value) {
    this.lower = typeof value === "string" ? value.toLowerCase() : value;
  },
});
