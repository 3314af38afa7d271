import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Repository } from "./repository.js";

export interface Server {
  /** Absolute. */
  readonly input: string;
  readonly description: string;
}

/** A web project's controllers lead to its models wherever they lie, so libraries count only if there is none. */
export function serversIn(repository: Repository): Server[] {
  const isTest = (file: string): boolean =>
    /(?:^|[.-])(?:\w*Tests?|Specs?)\.csproj$/.test(basename(file)) ||
    /Test\.Sdk|xunit|NUnit/.test(repository.text(file));
  const projects = repository.files("*.csproj").filter((file) => !isTest(file));
  const web = projects.filter((file) =>
    /Microsoft\.NET\.Sdk\.Web"|System\.Web\.(?:Mvc|Http)/.test(repository.text(file)),
  );
  const nest = repository.packagesUsing("class-validator", "@nestjs/common").map(sourceFolderOf);
  return [
    ...(web.length > 0 ? web : projects).map((input) => ({ input, description: "a .NET project" })),
    ...nest.map((input) => ({ input, description: "a TypeScript server" })),
  ];
}

function sourceFolderOf(packageFile: string): string {
  const source = join(dirname(packageFile), "src");
  return existsSync(source) ? source : dirname(packageFile);
}
