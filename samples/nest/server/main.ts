import "reflect-metadata";
import { fileURLToPath } from "node:url";
import { Body, Controller, Module, Post, ValidationPipe } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import type { NestExpressApplication } from "@nestjs/platform-express";
import { useContainer } from "class-validator";
import { Accounts, IsUnregistered } from "./accounts.js";
import { enableDryRun } from "./generated/nest/index.js";
import { SignUp } from "./sign-up.js";

@Controller("api/sign-up")
class SignUpController {
  constructor(private readonly accounts: Accounts) {}

  @Post()
  async signUp(@Body() { email }: SignUp): Promise<void> {
    await this.accounts.add(email);
  }
}

@Module({ controllers: [SignUpController], providers: [Accounts, IsUnregistered] })
class AppModule {}

const app = await NestFactory.create<NestExpressApplication>(AppModule, { logger: ["error", "warn"] });
enableDryRun(app);
useContainer(app.select(AppModule), { fallbackOnErrors: true });
app.useGlobalPipes(new ValidationPipe({ whitelist: true }));
app.useStaticAssets(fileURLToPath(new URL("../client/browser", import.meta.url)));
await app.listen(process.env["PORT"] ?? 3080, "127.0.0.1");
console.log(`Listening on ${await app.getUrl()}`);
