import type { PipeTransform } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";

export async function serve(module: new () => object, prefix: string, ...pipes: PipeTransform[]) {
  const app = await NestFactory.create(module);
  app.setGlobalPrefix(prefix).useGlobalPipes(...pipes);
  await app.listen(process.env.PORT ?? 0, "127.0.0.1");
}
