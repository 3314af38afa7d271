import { All, Column, IsOptional, limits, OneOf, patterns, Text, UserRole } from "@shared";
import { Role } from "@shared/limits";
import { ArrayMaxSize, IsEmail, IsEnum, IsIn, IsInt, Matches as Pattern } from "class-validator";

export class Account {
  @Text({ ...limits.name, letters: "lower" }) @Column() name: string;
  @Text({ optional: true, letters: "upper" }) @Pattern(patterns.code) code?: string;
  @Text({ each: true, max: 2 }) @ArrayMaxSize(limits.tags) tags: string[];
  @All(IsOptional(), limits.tags > 5 && IsInt(), IsEmail()) email?: string;
  @IsEnum(UserRole) role: UserRole;
  @IsIn(Object.values(Role).filter((role) => role !== Role.Owner)) lesserRole: Role;
}

@OneOf("id", "name")
export class Lookup {
  @IsInt() id?: number;
  @Text() name?: string;
}
