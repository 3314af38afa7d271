import { forwardRef, Module } from "@nestjs/common";
import { RouterModule } from "@nestjs/core";
import { DraftsController, FormsController, HooksController, TagsController, TeamsController } from "./controllers";

@Module({ controllers: [TeamsController] })
class TeamsModule {}

@Module({ imports: [forwardRef(() => TeamsModule)], controllers: [TagsController, DraftsController] })
class AdminModule {}

@Module({})
class HooksModule {
  readonly name = "hooks";

  static register() {
    return { module: HooksModule, controllers: [HooksController] };
  }
}

@Module({
  imports: [
    AdminModule,
    ...(process.env.NO_HOOKS ? [] : [HooksModule.register()]),
    RouterModule.register([
      { path: "admin", module: AdminModule, children: [{ path: "people", module: TeamsModule }] },
    ]),
  ],
  controllers: [FormsController],
})
export class AppModule {}
