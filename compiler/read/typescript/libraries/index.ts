/** The packages that rulecast knows without reading them. A decorator gets its meaning here, by its import. */

import { dirname } from "node:path";
import { packageName } from "../../../model/package-name.js";
import { cached } from "../../cached.js";
import type { SourceFiles } from "../../source-files.js";
import type { Libraries } from "../evaluate/evaluator.js";
import { External, type Native, ObjectValue, type Value } from "../evaluate/values.js";
import { PrismaSchemas } from "../project/prisma.js";
import type { PackageVersions } from "../project/versions.js";
import { annotations } from "./annotations.js";
import { classTransformer, transformationType } from "./class-transformer.js";
import { classValidator, validationTypes } from "./class-validator.js";
import { inertFactory } from "./inert.js";
import { mappedTypes } from "./mapped-types.js";
import { nestCommon, nestFormData } from "./nest.js";
import { nestjsI18n } from "./nestjs-i18n.js";
import { releaseAt } from "./releases.js";

function byName(functions: readonly Native[]): Map<string, Value> {
  return new Map(functions.map((each) => [each.name, each]));
}

const libraries = new Map([
  ["rulecast", byName(annotations)],
  ["class-transformer", byName(classTransformer).set("TransformationType", transformationType)],
  ["@nestjs/common", byName(nestCommon)],
  ["nestjs-i18n", byName(nestjsI18n)],
  ["nestjs-form-data", byName(nestFormData)],
  ["@nestjs/mapped-types", byName(mappedTypes("mapped-types"))],
  ["@nestjs/swagger", byName(mappedTypes("swagger"))],
  ["@nestjs/graphql", byName(mappedTypes("graphql"))],
]);

/** Documentation, persistence, mapping, injection and user interfaces: their decorators never touch a verdict. */
const harmless = new RegExp(
  `^(${[
    "@(nestjs|angular|mikro-orm|typegoose|automapper|nestjs-query|ptc-org|ngxs)/.*",
    "(typeorm|mikro-orm|sequelize)(-.*)?",
    "type-graphql|mongoose|objection|automapper-.*|class-validator-jsonschema|routing-controllers(-openapi)?",
    "typedi|inversify|tsyringe|reflect-metadata|mobx|lit",
  ].join("|")})$`,
);

/** Nest's own builds of two libraries. */
export function libraryNameOf(specifier: string): string {
  return packageName(specifier).replace(/^@nestjs\/(?=class-)/, "");
}

export function knownLibraries(sources: SourceFiles, versions: PackageVersions): Libraries {
  const schemas = new PrismaSchemas(sources);
  const releases = new Map<string, Map<string, Value>>();
  const exportsOf = (library: string, importer: string): ReadonlyMap<string, Value> | undefined => {
    if (library !== "class-validator") return libraries.get(library);
    const release = releaseAt(dirname(importer), versions);
    return cached(releases, JSON.stringify(release), () =>
      byName(classValidator(release)).set("ValidationTypes", validationTypes),
    );
  };
  return (specifier, path, importer) => {
    const [library, name] = [libraryNameOf(specifier), path.join(".")];
    const members = library === "@prisma/client" && schemas.membersOf(name.replace(/^\$Enums\./, ""), importer);
    if (members) return new ObjectValue(members.map((member) => [member, member]));
    return (
      exportsOf(library, importer)?.get(name) ??
      inertFactory(library, name) ??
      new External(specifier, path, harmless.test(library), importer)
    );
  };
}
