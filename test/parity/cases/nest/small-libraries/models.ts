import { Transform } from "class-transformer";
import { IsInt, MaxLength, registerDecorator, Validate, ValidationTypes, ValidatorConstraint } from "class-validator";
import _ from "lodash";

@ValidatorConstraint()
class FewKeys {
  validate(value: object) {
    return _.keys(value).length <= 3;
  }
}

@ValidatorConstraint()
class KnownSize {
  validate(value: string) {
    return _.includes(["S", "M"], value);
  }
}

@ValidatorConstraint({ async: true })
class Even {
  async validate(value: number): Promise<boolean> {
    return value % 2 === 0;
  }
}

@ValidatorConstraint()
class ShortBase64 {
  validate(value: string) {
    const bytes = Buffer.from(value, "base64");
    return bytes.toString("base64") === value && Buffer.byteLength(bytes.toString(), "utf8") < 4;
  }
}

const Positive = () => (target: object, propertyName: string) =>
  registerDecorator({
    name: ValidationTypes.CUSTOM_VALIDATION,
    target: target.constructor,
    propertyName,
    validator: { validate: async (value: number) => value > 0, defaultMessage: () => "too small" },
  });

export class Survey {
  @Validate(FewKeys) answers: object;
  @Validate(KnownSize) size: string;
  @IsInt() @Validate(Even) seats: number;
  @Positive() age: number;
  @Transform(({ value }) => value ?? _.cloneDeep(5)) @IsInt() pages: number;
  @Transform(({ value }) => _.toLower(_.trim(value))) @MaxLength(3) code: string;
  @Validate(ShortBase64) token: string;
}
