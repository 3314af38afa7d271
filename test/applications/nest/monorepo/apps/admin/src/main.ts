import { serve } from "../../../libs/shared/src/serve";
import { AppModule } from "./app.module";

serve(AppModule, "admin");
