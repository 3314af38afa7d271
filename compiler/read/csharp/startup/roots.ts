/**
 * Where start-up code is entered. Besides the entry point, frameworks call much of it by convention or by reflection,
 * so every member that mentions a builder or an options class is run too, unless nothing could call it.
 */
import { cached } from "../../cached.js";
import { hasModifier } from "../heirs.js";
import { onNewObject } from "../interpret/calls.js";
import { parametersOf } from "../interpret/functions.js";
import type { Interpreter } from "../interpret/index.js";
import { membersNamed } from "../symbols/members.js";
import { basesOf } from "../symbols/names.js";
import type { FileScopes, MemberSymbol, Scope, TypePart } from "../symbols/symbols.js";
import { possibleNames } from "../text/members.js";
import type { Span } from "../text/scan.js";

const builderTypes = [
  "IServiceCollection IMvcBuilder IMvcCoreBuilder WebApplication WebApplicationBuilder IHostApplicationBuilder",
  "IApplicationBuilder IEndpointRouteBuilder RouteGroupBuilder IRouteBuilder IWebHostBuilder IHostBuilder",
  "MvcOptions JsonOptions MvcJsonOptions MvcNewtonsoftJsonOptions ApiBehaviorOptions RazorPagesOptions",
  "HttpConfiguration RouteCollection GlobalFilterCollection AreaRegistrationContext",
].flatMap((line) => line.split(" "));

const globalOptions = [
  "ValidatorOptions GlobalConfiguration RouteTable GlobalFilters ModelBinders ModelValidatorProviders",
  "ModelMetadataProviders FluentValidationModelValidatorProvider",
].flatMap((line) => line.split(" "));

/** Only finds candidates. What they mean is the interpreter's to say. */
const signs = new RegExp(
  String.raw`\b(?:${[...builderTypes, ...globalOptions].join("|")})\b|\sMain\s*\(|\.Map(?:Post|Put|Patch)\s*\(`,
);

export interface SkippedBranch extends Span {
  readonly scope: Scope;
}

/** The members of a file that may be start-up code. Nearly no file has any, and one search says so. */
export function startupMembersIn({ scope: { file }, parts }: FileScopes): MemberSymbol[] | undefined {
  if (!signs.test(file.skeleton)) return undefined;
  return parts.flatMap((part) => membersWith((span) => signs.test(file.skeleton.slice(span.start, span.end)), part));
}

function membersWith(isWanted: (span: Span) => boolean, { outline, scope }: TypePart): MemberSymbol[] {
  const { container: type, file } = scope;
  if (type?.kind !== "source") return [];
  return outline.members.filter(isWanted).flatMap((span) => {
    const named = possibleNames(file.skeleton, span).flatMap((name) => membersNamed(type, name));
    const isHere = ({ syntax, scope: own }: MemberSymbol): boolean => own.file === file && syntax.start === span.start;
    return named.filter((member) => isHere(member) && member.syntax.field("parameters"));
  });
}

export function takesBuilder({ syntax }: MemberSymbol): boolean {
  return parametersOf(syntax).some((parameter) => builderTypes.includes(parameter.field("type")?.name ?? ""));
}

export function isMain({ name, syntax }: MemberSymbol): boolean {
  return name === "Main" && syntax.has("static");
}

export interface StartupCode {
  readonly files: readonly FileScopes[];
  readonly filesWithSigns: readonly FileScopes[];
  readonly members: readonly MemberSymbol[];
  readonly hasEntryPoint: boolean;
  readonly skipped: readonly SkippedBranch[];
}

/** Runs the members that the entry point has not led to. Callers go first, since they bring the route prefixes. */
export function runRemaining(members: readonly MemberSymbol[], code: StartupCode, interpreter: Interpreter): void {
  const settled = new Map<MemberSymbol, boolean>();
  const isLive = (member: MemberSymbol): boolean =>
    cached(settled, member, () => {
      settled.set(member, false);
      if (interpreter.hasRun(member)) return true;
      const liveCallers = callersOf(member, code).filter((caller) => !caller || isLive(caller));
      const mayBeCalled = !code.hasEntryPoint || liveCallers.length > 0 || mayBeFoundByReflection(member);
      if (mayBeCalled && !interpreter.hasRun(member)) interpreter.invoke(onNewObject(member), []);
      return mayBeCalled;
    });
  for (const member of members) isLive(member);
}

function mayBeFoundByReflection({ name, syntax, owner }: MemberSymbol): boolean {
  if (name === "Application_Start" || syntax.child("attribute_list")) return true;
  if (syntax.type === "constructor_declaration" && syntax.has("static")) return true;
  return basesOf(owner).length > 0 && !hasModifier(owner, "static");
}

/** The start-up members that name a member, or its class if it needs an object. Undefined stands for any other code. */
function callersOf(member: MemberSymbol, code: StartupCode): (MemberSymbol | undefined)[] {
  const { name, owner, syntax } = member;
  const mention = new RegExp(String.raw`\b${syntax.has("static") ? name : owner.name}\b`, "g");
  const declaredAt = (start: number, { file }: Scope): boolean =>
    owner.parts.some(({ outline, scope }) => scope.file === file && outline.nameStart === start) ||
    membersNamed(owner, syntax.has("static") ? name : owner.name).some(
      (each) => each.scope.file === file && each.syntax.field("name")?.start === start,
    );
  // Whoever passes a builder has one, and so shows signs too.
  return (takesBuilder(member) ? code.filesWithSigns : code.files).flatMap(({ scope }) =>
    [...scope.file.skeleton.matchAll(mention)].flatMap(({ index }) => {
      const holds = (span: Span, { file }: Scope): boolean =>
        file === scope.file && span.start <= index && index < span.end;
      if (declaredAt(index, scope) || code.skipped.some((branch) => holds(branch, branch.scope))) return [];
      return [code.members.find((other) => holds(other.syntax, other.scope))];
    }),
  );
}
