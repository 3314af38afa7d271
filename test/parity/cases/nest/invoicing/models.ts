import { applyDecorators } from "@nestjs/common";
import { IntersectionType, OmitType, PartialType, PickType } from "@nestjs/mapped-types";
import { Transform, Type } from "class-transformer";
import {
  ArrayMaxSize,
  ArrayMinSize,
  ArrayUnique,
  IsBoolean,
  IsDate,
  IsDefined,
  IsEmail,
  IsEnum,
  IsIn,
  IsInt,
  IsISO31661Alpha2,
  IsNotEmpty,
  IsNumber,
  IsOptional,
  IsPositive,
  IsPostalCode,
  IsUUID,
  Length,
  Matches,
  Max,
  MaxLength,
  Min,
  Validate,
  ValidateIf,
  ValidateNested,
  type ValidationArguments,
  ValidatorConstraint,
} from "class-validator";

enum Status {
  Draft = "draft",
  Sent = "sent",
  Paid = "paid",
}

const Trimmed = () => Transform(({ value }) => (typeof value === "string" ? value.trim() : value));
const Money = (most = 1e6) => applyDecorators(IsNumber({ maxDecimalPlaces: 2 }), Min(0), Max(most));
const Blankable = () => ValidateIf((_, value) => ![undefined, null, ""].includes(value));

@ValidatorConstraint({ name: "addsUp" })
class AddsUp {
  validate(total: number, { object }: ValidationArguments): boolean {
    const { lines } = object as Partial<CreateInvoice>;
    return !Array.isArray(lines) || lines.reduce((sum, line) => sum + line?.price * line?.quantity, 0) <= total;
  }

  defaultMessage(): string {
    return "$value does not cover the lines";
  }
}

export class Address {
  @Trimmed() @IsNotEmpty() @MaxLength(40) street: string;
  @IsISO31661Alpha2() country: string;
  @ValidateIf((address) => address.country === "DE") @IsPostalCode("DE") postalCode?: string;
}

export class InvoiceLine {
  @Trimmed() @Length(1, 20) description: string;
  @IsInt() @IsPositive() quantity: number = 1;
  @Money(1000) price: number;
}

export class CreateInvoice {
  @Trimmed() @Matches(/^INV-\d{4}$/) number: string;
  @IsEnum(Status) status: Status = Status.Draft;
  @Blankable() @IsEmail() contact?: string;
  @ValidateIf((invoice) => invoice.status !== Status.Draft) @IsDate() dueDate?: Date;
  @IsDefined() @ValidateNested() billTo: Address;
  @ArrayMinSize(1) @ValidateNested({ each: true }) @Type(() => InvoiceLine) lines: InvoiceLine[];
  @Money() @Validate(AddsUp) total: number;
}

export class UpdateInvoice extends PartialType(OmitType(CreateInvoice, ["number"] as const)) {}

export class Paging {
  @IsInt() @Min(1) page: number = 1;
  @IsIn([10, 50]) size: number = 10;
  @IsOptional() @IsBoolean() descending?: boolean;
}

export class FindInvoices extends IntersectionType(
  Paging,
  PartialType(PickType(CreateInvoice, ["number", "status", "dueDate"])),
) {
  @IsOptional()
  @Transform(({ value }) => (typeof value === "string" ? value.split(",") : value))
  @IsUUID("4", { each: true })
  customers?: string[];
}

export class Import {
  @ArrayMaxSize(2)
  @ArrayUnique((invoice: CreateInvoice) => invoice.number)
  @ValidateNested({ each: true })
  @Type(() => CreateInvoice)
  invoices: CreateInvoice[];
}
