import { PartialType } from "@nestjs/mapped-types";
import { Transform, Type } from "class-transformer";
import {
  ArrayMaxSize,
  Equals,
  IsInstance,
  IsInt,
  IsNotEmptyObject,
  IsObject,
  IsOptional,
  IsPositive,
  IsString,
  Min,
  ValidateNested,
} from "class-validator";

export class Line {
  @IsString() sku: string;
  @Min(1) quantity: number;
}

export class Order {
  @ValidateNested() @Type(() => Line) first: Line;
  @IsOptional() @ArrayMaxSize(2) @ValidateNested({ each: true }) @Type(() => Line) lines?: Line[];
  @ValidateNested({ message: "$value is no $property ($target)" }) @Type(() => Line) worded: Line[];
  @ValidateNested() untyped: Line;
  @IsObject() @Type(() => Line) unchecked: Line;
}

export class Holder {
  @IsNotEmptyObject() @ValidateNested() @Type(() => Line) filled: Line;
  @IsInstance(Line) @Type(() => Line) instance: Line;
  @ValidateNested()
  @Type(() => Line)
  @Transform(({ value }) => (typeof value === "string" ? JSON.parse(value) : value))
  parsed: Line;
  @ValidateNested()
  @Type(() => Line)
  @Transform(({ value }) => (Array.isArray(value) ? value : [value]))
  wrapped: Line[];
  @ValidateNested() @Type(() => PartialType(Line)) patch: Partial<Line>;
  @ValidateNested() @Type(() => Line) defaulted: Line[] = [];
}

export class Tree {
  @IsInt() weight: number;
  @IsOptional() @ValidateNested({ each: true }) @Type(() => Tree) children?: Tree[];
}

export class Shape {
  @IsOptional() @IsString() kind?: string;
}
export class Circle extends Shape {
  @IsPositive() radius: number;
}
export class Square extends Shape {
  @IsInt() side: number;
  @Equals("square") declare kind?: string;
}

const discriminator = {
  property: "kind",
  subTypes: [
    { name: "circle", value: Circle },
    { name: "square", value: Square },
  ],
};

export class Drawing {
  @ValidateNested() @Type(() => Shape, { discriminator }) main: Circle | Square;
  @ValidateNested({ each: true })
  @Type(() => Shape, { discriminator, keepDiscriminatorProperty: true })
  shapes: Shape[];
}
