/** What start-up code shows of a server. It is searched for well-known names, not run. */
import type { ProjectFacts, Startup, StartupMark, TypeReference } from "../../dotnet/declarations.js";
import type { Codebase } from "../codebase.js";
import { fold } from "../constants/fold.js";
import type { Project } from "../project/project.js";
import { resolveTypeSymbol } from "../symbols/names.js";
import type { Compilation, FileScopes } from "../symbols/symbols.js";
import { parseTypeName } from "../syntax/parse.js";
import { argumentsOf, type Call, findCalls } from "./calls.js";
import { JsonSetupReader } from "./json.js";

const marks: Readonly<Record<StartupMark, RegExp>> = {
  controllers: /\.Add(?:Controllers|ControllersWithViews|Mvc|MvcCore)\s*\(/,
  views: /\.Add(?:ControllersWithViews|Mvc)\s*\(/,
  razorPages: /\.Add(?:RazorPages|Mvc)\s*\(/,
  razorComponents: /\.Add(?:RazorComponents|ServerSideBlazor)\s*\(/,
  minimalValidation: /\.AddValidation\s*\(/,
  newtonsoftJson: /\.AddNewtonsoftJson\s*\(/,
  dataAnnotationsLocalization: /\.AddDataAnnotationsLocalization\s*\(/,
  noImplicitRequired: /\.SuppressImplicitRequiredAttributeForNonNullableReferenceTypes\s*=\s*true\b/,
  jsonNamesInErrors: /new\s[\s\w.]{0,80}(?:SystemTextJson|NewtonsoftJson)ValidationMetadataProvider\b/,
};

const jsonCalls =
  /\.(AddJsonOptions|AddNewtonsoftJson|ConfigureHttpJsonOptions|(?:Post)?Configure<([\w.:]*JsonOptions)>)\s*\(/g;

/** The facts of each project, with the start-up code of the application that hosts it. */
export function factsFinder(codebase: Codebase): (compilation: Compilation) => ProjectFacts {
  const known = new Map<Compilation, ProjectFacts>();
  return (own) => {
    const hosts = [own, ...codebase.inputProjects.filter(({ visible }) => visible.includes(own.project))];
    const servers = hosts.filter(({ project }) => isServer(project));
    const host = servers[0] ?? hosts.find(({ project }) => project.facts.application) ?? own;
    const facts = known.get(host) ?? { ...host.project.facts, startup: readStartup(startupFiles(host, codebase)) };
    known.set(host, facts);
    return facts;
  };
}

function isServer({ facts }: Project): boolean {
  return facts.application === "web" || facts.application === "classicWeb";
}

/** Libraries often hold a part of the start-up code. Another application that is referred to has its own. */
function startupFiles({ project, visible }: Compilation, { files }: Codebase): FileScopes[] {
  const projects = new Set(visible.filter((other) => other === project || !other.facts.application));
  return files.filter(({ scope }) => projects.has(scope.compilation.project));
}

function readStartup(files: readonly FileScopes[]): Startup {
  const calls = findCalls(files, jsonCalls);
  const isMarked = (mark: StartupMark): boolean => files.some(({ scope }) => marks[mark].test(scope.file.skeleton));
  return {
    marks: new Set((Object.keys(marks) as StartupMark[]).filter(isMarked)),
    mvcJson: new JsonSetupReader().read(calls.filter((call) => !isForMinimalApis(call))),
    minimalJson: new JsonSetupReader().read(calls.filter(isForMinimalApis)),
    unvalidatedTypes: findCalls(files, /SuppressChildValidationMetadataProvider\s*\(/g).flatMap(typesGiven),
  };
}

/** MVC and minimal APIs each have a class named `JsonOptions`, and neither heeds the other's. */
function isForMinimalApis({ match: [, method, typeName], scope }: Call): boolean {
  const type = typeName === undefined ? undefined : parseTypeName(typeName, scope);
  if (!type) return method === "ConfigureHttpJsonOptions";
  return resolveTypeSymbol(type, scope)?.fullName === "Microsoft.AspNetCore.Http.Json.JsonOptions";
}

function typesGiven(call: Call): TypeReference[] {
  return argumentsOf(call)
    .map((argument) => fold(argument, call.scope))
    .flatMap((value) => (value.kind === "type" ? value.type : []));
}
