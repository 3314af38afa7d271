import { Module, ValidationPipe } from "@nestjs/common";
import { APP_PIPE } from "@nestjs/core";
import { OrdersModule } from "../../../libs/shared/src/orders";

@Module({
  imports: [OrdersModule],
  providers: [
    {
      provide: APP_PIPE,
      useFactory: () =>
        new ValidationPipe({ stopAtFirstError: true, transformOptions: { enableImplicitConversion: true } }),
    },
  ],
})
export class AppModule {}
