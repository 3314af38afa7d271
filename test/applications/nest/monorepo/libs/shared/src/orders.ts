import { Body, Controller, Module, Post } from "@nestjs/common";
import { IsInt, IsOptional, IsString, Length, Min, ValidateNested } from "class-validator";

export class AddressDto {
  @IsString() @Length(2, 9) city: string;
}

export class OrderDto {
  @IsInt() @Min(1) count: number;
  @IsOptional() @ValidateNested() address?: AddressDto;
}

@Controller("orders")
export class OrdersController {
  @Post()
  place(@Body() order: OrderDto) {
    return order;
  }
}

@Module({ controllers: [OrdersController] })
export class OrdersModule {}
