import { ValidationPipe } from "@nestjs/common";
import { serve } from "../../../libs/shared/src/serve";
import { AppModule } from "./app.module";

serve(AppModule, "shop", new ValidationPipe({ whitelist: true, forbidNonWhitelisted: true }));
