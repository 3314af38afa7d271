import { IsInt, IsString } from "class-validator";

export class Draft {
  @IsString() title: string;
  @IsInt({ always: false }) optedOut: number;
  @IsInt({ groups: ["publish"] }) edition: number;
}
