import { PartialType } from "@nestjs/mapped-types";
import { IsString } from "class-validator";

/** With class fields, every instance has `unlisted`. */
export class Doomed {
  @IsString() name: string;
  unlisted?: string;
}

export class Patch extends PartialType(Doomed) {}
