import { existsSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import type { TargetName } from "../../targets/index.js";
import type { OutputConfig } from "../config/config.js";
import type { Repository } from "./repository.js";

export interface Client extends OutputConfig {
  /** Absolute. */
  readonly out: string;
  readonly description: string;
}

interface Framework {
  readonly target: TargetName;
  readonly name: string;
  readonly package: string;
  /** Its file in an application that loads it by a script tag. */
  readonly script?: string;
}

const frameworks: readonly Framework[] = [
  { target: "angular", name: "Angular", package: "@angular/core" },
  { target: "knockout", name: "Knockout", package: "knockout", script: "knockout{,-[0-9]*,-latest}{,.min,.debug}.js" },
  { target: "angularjs", name: "AngularJS", package: "angular", script: "angular{,.min}.js" },
];

export function clientsIn(repository: Repository): Client[] {
  const clients = frameworks.flatMap((framework) => {
    const bundled = repository.packagesUsing(framework.package).map((file) => bundledClient(file, framework));
    const scripts = bundled.length === 0 && framework.script ? repository.files(framework.script) : [];
    return [...bundled, ...scripts.map((file) => scriptClient(file, framework))];
  });
  return clients.filter(({ out }, index) => clients.findIndex((other) => other.out === out) === index);
}

function bundledClient(packageFile: string, { target, name }: Framework): Client {
  const root = dirname(packageFile);
  const source = ["src/app", "src"].map((folder) => join(root, folder)).find((folder) => existsSync(folder)) ?? root;
  return { out: join(source, "generated"), targets: [target], description: `${name}, with a bundler` };
}

function scriptClient(script: string, { target, name }: Framework): Client {
  const folders = dirname(script).split(sep);
  const served = folders.findLastIndex((folder) => /^(?:wwwroot|scripts|public|static)$/i.test(folder));
  const root = served < 0 ? dirname(script) : folders.slice(0, served + 1).join(sep);
  return { out: join(root, "generated"), targets: [target], format: "script", description: `${name}, by script tag` };
}
