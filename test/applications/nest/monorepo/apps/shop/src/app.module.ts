import { Module } from "@nestjs/common";
import { OrdersModule } from "../../../libs/shared/src/orders";

@Module({ imports: [OrdersModule] })
export class AppModule {}
