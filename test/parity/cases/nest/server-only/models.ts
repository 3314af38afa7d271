import { hostname } from "node:os";
import { Transform } from "class-transformer";
import { IsInt, IsString, MaxLength, Validate, ValidateIf, ValidatorConstraint } from "class-validator";

let threshold = 0;
export function raiseThreshold(): void {
  threshold = 1;
}

@ValidatorConstraint({ async: true })
class IsFree {
  async validate(name: string): Promise<boolean> {
    return (await name) !== "taken";
  }
}

@ValidatorConstraint()
class AboveThreshold {
  validate(value: number): boolean {
    return value > threshold;
  }
}

export class Doubts {
  @Validate(IsFree) @IsString() name: string;
  @Validate(AboveThreshold) @IsInt() level: number;
  @MaxLength(Number(process.env.LONGEST_NOTE ?? 5)) @IsString() note: string;
  @ValidateIf(() => hostname() === "") @IsInt() conditional: number;
  @Transform(({ value }) => Buffer.from(String(value), "latin1").length) @IsInt() size: number;
  @ValidateIf((o) => o.size < 0) @IsInt() readsSize: number;
  @ValidateIf((o) => o.level > 1) @IsInt() readsLevel: number;
  @ValidateIf((o) => o.isLarge()) @IsInt() callsMethod: number;

  isLarge(): boolean {
    return this.level > 100;
  }
}
