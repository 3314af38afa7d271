/** What start-up code shows of a server. It is searched for well-known names, not run. */
import { cached } from "../../cached.js";
import type { ProjectFacts, Startup, StartupMark } from "../../dotnet/declarations.js";
import { isServer } from "../../dotnet/detection.js";
import type { Codebase } from "../codebase.js";
import { fold } from "../constants/fold.js";
import { resolveTypeSymbol } from "../symbols/names.js";
import type { Code, Compilation, FileScopes, Scope } from "../symbols/symbols.js";
import { parseTypeName } from "../syntax/parse.js";
import { argumentsOf, findCalls, membersMentioning } from "./calls.js";
import { JsonSetupReader } from "./json.js";
import { localizationCalls, localizationIn } from "./localization.js";

const marks: Readonly<Record<StartupMark, RegExp>> = {
  controllers: /\.Add(?:Controllers|ControllersWithViews|Mvc|MvcCore)\s*\(/,
  views: /\.Add(?:ControllersWithViews|Mvc)\s*\(/,
  razorPages: /\.Add(?:RazorPages|Mvc)\s*\(/,
  razorComponents: /\.Add(?:RazorComponents|ServerSideBlazor)\s*\(/,
  minimalValidation: /\.AddValidation\s*\(/,
  newtonsoftJson: /\.AddNewtonsoftJson\s*\(/,
  dataAnnotationsLocalization: /\.Add(?:DataAnnotations|Mvc)Localization\s*\(/,
  otherLocalizers:
    /\.(?:Try)?Add\w+<IStringLocalizerFactory\b|\.As<IStringLocalizerFactory>|\.Add(?:Json|PortableObject|Sql)Localization\b/,
  localizerProvider: /\bDataAnnotationLocalizerProvider\s*=/,
  noImplicitRequired: /\.SuppressImplicitRequiredAttributeForNonNullableReferenceTypes\s*=\s*true\b/,
  jsonNamesInErrors: /new\s[\s\w.]{0,80}(?:SystemTextJson|NewtonsoftJson)ValidationMetadataProvider\b/,
};

const jsonCalls = /\.(AddJsonOptions|AddNewtonsoftJson|ConfigureHttpJsonOptions)\s*\(/g;
const optionsCalls =
  /\.(?:Configure|PostConfigure|AddOptions)<([\w.:]*JsonOptions)>(?:\(\)\s*\.Configure(?:<[^(]*>)?)?\s*\(/g;
/** An `IConfigureOptions<JsonOptions>` has such a method. */
const optionsMethod = /\bvoid\s+Configure\s*\(\s*([\w.:]*JsonOptions)\s/;
const classicFormatter = /\b(?:JsonFormatter|JsonMediaTypeFormatter)\b/;
const suppressions = /SuppressChildValidationMetadataProvider\s*\(/g;

/** Nearly no file has any of these. One search says so, for all the applications that share the file. */
const signs = [
  ...Object.values(marks),
  jsonCalls,
  optionsCalls,
  optionsMethod,
  classicFormatter,
  suppressions,
  localizationCalls,
];
const anySign = new RegExp(signs.map(({ source }) => source).join("|"));

/** The facts of each project, with the start-up code of the application that hosts it. */
export function factsFinder(codebase: Codebase): (compilation: Compilation) => ProjectFacts {
  const searched = new Map<FileScopes, boolean>();
  const showsSigns = (file: FileScopes): boolean =>
    cached(searched, file, () => anySign.test(file.scope.file.skeleton));
  const ofHost = (host: Compilation): ProjectFacts => {
    const { facts } = host.project;
    return { ...facts, startup: readStartup(startupFiles(host, codebase).filter(showsSigns), facts) };
  };
  const known = new Map<Compilation, ProjectFacts>();
  const hosts = new Map<Compilation, Compilation>();
  return (own) => {
    const host = cached(hosts, own, () => hostOf(own, codebase));
    return cached(known, host, () => ofHost(host));
  };
}

function hostOf(own: Compilation, { inputProjects }: Codebase): Compilation {
  const hosts = [own, ...inputProjects.filter(({ visible }) => visible.includes(own.project))];
  const applications = hosts.filter(({ project }) => project.facts.application);
  return applications.find(({ project }) => isServer(project.facts)) ?? applications[0] ?? own;
}

/** Libraries often hold a part of the start-up code. Another application that is referred to has its own. */
function startupFiles({ project, visible }: Compilation, { files }: Codebase): FileScopes[] {
  const projects = new Set(visible.filter((other) => other === project || !other.facts.application));
  return files.filter(({ scope }) => projects.has(scope.compilation.project));
}

function readStartup(files: readonly FileScopes[], { application }: ProjectFacts): Startup {
  const isMarked = (mark: StartupMark): boolean => files.some(({ scope }) => marks[mark].test(scope.file.skeleton));
  const json =
    application === "classicWeb" ? { mvc: membersMentioning(files, classicFormatter), minimal: [] } : jsonCodeIn(files);
  const unvalidated = findCalls(files, suppressions)
    .flatMap(argumentsOf)
    .map(({ syntax, scope }) => fold(syntax, scope));
  return {
    marks: new Set((Object.keys(marks) as StartupMark[]).filter(isMarked)),
    mvcJson: new JsonSetupReader().read(json.mvc),
    minimalJson: new JsonSetupReader().read(json.minimal),
    localization: localizationIn(files),
    unvalidatedTypes: unvalidated.flatMap((value) => (value.kind === "type" ? value.type : [])),
  };
}

/** MVC and minimal APIs each have a class named `JsonOptions`, and neither heeds the other's. */
function jsonCodeIn(files: readonly FileScopes[]): Record<Pipeline, Code[]> {
  const code: Record<Pipeline, Code[]> = { mvc: [], minimal: [] };
  for (const call of findCalls(files, jsonCalls)) {
    code[call.match[1] === "ConfigureHttpJsonOptions" ? "minimal" : "mvc"].push(...argumentsOf(call));
  }
  for (const call of findCalls(files, optionsCalls))
    code[pipelineOf(call.match[1], call.scope)].push(...argumentsOf(call));
  for (const method of membersMentioning(files, optionsMethod)) {
    code[pipelineOf(optionsMethod.exec(method.syntax.text)?.[1], method.scope)].push(method);
  }
  return code;
}

type Pipeline = "mvc" | "minimal";

function pipelineOf(optionsType = "", scope: Scope): Pipeline {
  const syntax = parseTypeName(optionsType, scope);
  const type = syntax && resolveTypeSymbol(syntax, scope);
  return type?.fullName === "Microsoft.AspNetCore.Http.Json.JsonOptions" ? "minimal" : "mvc";
}
