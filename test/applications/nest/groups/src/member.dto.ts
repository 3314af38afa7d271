import { IsEmail, IsInt, IsOptional, MinLength } from "class-validator";

export class MemberDto {
  @IsOptional({ groups: ["update"] }) @IsEmail({}, { always: true }) email: string;
  @MinLength(8, { groups: ["create"] }) password: string;
  @IsInt({ groups: ["update"] }) revision: number;
}
