import "reflect-metadata";
import { Module, ValidationPipe } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { hit, MembersController, ScopedController, TestController } from "./controllers.js";
import { enableDryRun } from "./generated/nest/index.js";

@Module({ controllers: [MembersController, ScopedController, TestController] })
class AppModule {}

async function bootstrap(): Promise<void> {
  const app = await NestFactory.create(AppModule, { logger: false });
  if (process.env.DRY_RUNS === "on") enableDryRun(app);
  app.setGlobalPrefix("api", { exclude: ["test/hits"] });
  app.useGlobalPipes(new ValidationPipe());
  app.enableCors({ origin: ["http://client.test"], methods: ["POST"] });
  app.use("/legacy", (request: { method: string }, response: { end(): void }) => {
    if (request.method === "POST") hit("legacy");
    response.end();
  });
  await app.listen(0, "127.0.0.1");
  console.log(await app.getUrl());
  process.stdin.on("end", () => process.exit()).resume();
}

void bootstrap();
