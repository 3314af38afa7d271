import { Expose, Transform } from "class-transformer";
import { IsString, Min } from "class-validator";

export class Settings {
  @Expose({ name: "colour_theme" }) @IsString() theme = "kept when missing";
  @Transform(({ value }) => value || undefined) @Min(2) columns = 1;
}
