import { join } from "node:path";
import { Body, Controller, Module, Post } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { I18nModule, I18nValidationExceptionFilter, I18nValidationPipe, QueryResolver } from "nestjs-i18n";
import { Member } from "./member";

@Controller("members")
class MembersController {
  @Post()
  create(@Body() member: Member) {
    return member;
  }
}

@Module({
  imports: [
    I18nModule.forRootAsync({
      useFactory: () => ({ fallbackLanguage: "en", loaderOptions: { path: join(__dirname, "/texts/") } }),
      resolvers: [new QueryResolver(["lang"])],
    }),
  ],
  controllers: [MembersController],
})
class AppModule {}

async function start() {
  const app = await NestFactory.create(AppModule, { logger: false });
  app.useGlobalPipes(new I18nValidationPipe());
  app.useGlobalFilters(new I18nValidationExceptionFilter({ detailedErrors: false }));
  await app.listen(Number(process.env.PORT), "127.0.0.1");
}

void start();
