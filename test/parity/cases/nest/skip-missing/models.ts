import { Type } from "class-transformer";
import { IsDefined, IsString, Min, ValidateNested } from "class-validator";

export class Task {
  @IsDefined() @IsString() title: string;
  @Min(1) priority: number;
  @ValidateNested({ each: true }) @Type(() => Task) steps: Task[];
}
