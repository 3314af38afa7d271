import type { INestApplication } from "@nestjs/common";
import { RequestMethod, ValidationPipe, VersioningType } from "@nestjs/common";
import { paths } from "./paths";

export function configure(app: INestApplication) {
  app.setGlobalPrefix(paths.root, { exclude: ["hooks/*rest", { path: "forms/:name", method: RequestMethod.PUT }] });
  app.enableVersioning({ type: VersioningType.URI, defaultVersion: "1" });
  app.useGlobalPipes(new ValidationPipe({ whitelist: true }));
}
