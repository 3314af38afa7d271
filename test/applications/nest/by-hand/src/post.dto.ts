import { Transform } from "class-transformer";
import { IsNumberString, IsOptional, IsUrl, Length } from "class-validator";

export class PostDto {
  @IsNumberString() id: string;
  @Transform(({ value }) => (typeof value === "string" ? value.trim() : value)) @Length(2, 9) title: string;
  @IsOptional({ groups: ["draft"] }) @IsUrl({}, { groups: ["draft", "published"] }) link: string;
}
