import type { ArgumentMetadata, PipeTransform } from "@nestjs/common";
import { BadRequestException, Injectable } from "@nestjs/common";
import { plainToInstance } from "class-transformer";
import type { ValidationError } from "class-validator";
import { validate } from "class-validator";

export function rejection(errors: ValidationError[]) {
  return new BadRequestException(errors.flatMap((error) => Object.values(error.constraints ?? {})));
}

@Injectable()
export class CheckPipe implements PipeTransform {
  async transform(value: unknown, { metatype }: ArgumentMetadata) {
    if (!metatype) return value;
    const object = plainToInstance(metatype, value);
    const errors = await validate(object, { whitelist: true, forbidNonWhitelisted: true });
    if (errors.length > 0) throw rejection(errors);
    return object;
  }
}
