/**
 * Where start-up code is entered. Besides the entry point, frameworks call much of it by convention or by reflection,
 * so every member that mentions a builder or an options class is run too, unless nothing could call it.
 */
import { cached } from "../../cached.js";
import { hasModifier } from "../heirs.js";
import { onNewObject } from "../interpret/calls.js";
import { parametersOf } from "../interpret/functions.js";
import type { Interpreter } from "../interpret/index.js";
import type { Callable } from "../interpret/values.js";
import { scopeInside } from "../symbols/members.js";
import { basesOf } from "../symbols/names.js";
import type { FileScopes, MemberSymbol, Scope } from "../symbols/symbols.js";
import { parseSound } from "../syntax/parse.js";
import { parseRecovering } from "../syntax/recovery.js";
import type { Syntax } from "../syntax/syntax.js";
import { isCallable, type MemberOutline, outlineMember } from "../text/members.js";
import { matchAt, type Span, skipBrackets, skipSpace } from "../text/scan.js";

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
  String.raw`\b(?:${[...builderTypes, ...globalOptions].join("|")})\b|\sMain\s*\(|\bextension\s*\(\s*JsonSerializer|\.Map(?:Post|Put|Patch)\s*\(`,
);

export interface SkippedBranch extends Span {
  readonly scope: Scope;
}

export interface StartupMember extends MemberSymbol, Pick<Callable, "receiver"> {
  /** Where a part of it could not be parsed. */
  readonly error?: Span | undefined;
}

/** The members of a file that may be start-up code. Nearly no file has any, and one search says so. */
export function startupMembersIn({ scope: { file }, parts }: FileScopes): StartupMember[] | undefined {
  if (!signs.test(file.skeleton)) return undefined;
  return parts.flatMap(({ outline, scope }) => {
    const spans = outline.members.filter(({ start, end }) => signs.test(file.skeleton.slice(start, end)));
    return spans.flatMap((span) => membersOfBlock(span, scope) ?? methodAt(span, scope));
  });
}

function methodAt(span: MemberOutline, scope: Scope, receiver?: Syntax): StartupMember[] {
  const { container: owner, file } = scope;
  if (owner?.kind !== "source" || !isCallable(file.skeleton, span)) return [];
  const { syntax, error } = parseRecovering("member", span, scope);
  return syntax
    ? [{ kind: "member", name: syntax.name, owner, syntax, scope: scopeInside(syntax, scope), receiver, error }]
    : [];
}

/** The methods in `extension(IServiceCollection services) { ... }`. Undefined for any other member. */
function membersOfBlock({ head, end }: MemberOutline, scope: Scope): StartupMember[] | undefined {
  const { skeleton } = scope.file;
  if (!matchAt(/extension\s*[<(]/y, skeleton, head)) return undefined;
  const open = skeleton.indexOf("(", head);
  const list = { start: open, end: skipBrackets(skeleton, open, "(") };
  const receiver = parseSound("parameters", list, scope)?.children[0];
  const members: StartupMember[] = [];
  for (let at = skipSpace(skeleton, skeleton.indexOf("{", list.end) + 1); at < end && skeleton[at] !== "}"; ) {
    const member = outlineMember(skeleton, at, at);
    members.push(...methodAt(member, scope, receiver));
    at = skipSpace(skeleton, Math.max(member.end, at + 1));
  }
  return members;
}

export function takesBuilder(member: StartupMember): boolean {
  return parametersOf(member).some((parameter) => builderTypes.includes(parameter.field("type")?.name ?? ""));
}

export function isMain({ name, syntax }: MemberSymbol): boolean {
  return name === "Main" && syntax.has("static");
}

export interface StartupCode {
  readonly files: readonly FileScopes[];
  readonly filesWithSigns: readonly FileScopes[];
  readonly members: readonly StartupMember[];
  readonly hasEntryPoint: boolean;
  readonly skipped: readonly SkippedBranch[];
}

/** Runs the members that the entry point has not led to. Callers go first, since they bring the route prefixes. */
export function runRemaining(members: readonly StartupMember[], code: StartupCode, interpreter: Interpreter): void {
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
function callersOf(member: StartupMember, code: StartupCode): (StartupMember | undefined)[] {
  const { name, owner, syntax, receiver } = member;
  const mention = new RegExp(String.raw`\b${syntax.has("static") || receiver ? name : owner.name}\b`, "g");
  // Whoever passes a builder has one, and so shows signs too.
  return (takesBuilder(member) ? code.filesWithSigns : code.files).flatMap(({ scope: { file } }) =>
    [...file.skeleton.matchAll(mention)].flatMap(({ index }) => {
      const holds = ({ start, end }: Span, scope: Scope): boolean =>
        scope.file === file && start <= index && index < end;
      const isDeclaration = owner.parts.some(
        ({ outline, scope }) =>
          holds({ start: outline.start, end: outline.body }, scope) ||
          outline.members.some(
            (each) => holds({ start: each.start, end: each.code }, scope) && isCallable(file.skeleton, each),
          ),
      );
      if (isDeclaration || code.skipped.some((branch) => holds(branch, branch.scope))) return [];
      return [code.members.find((other) => holds(other.syntax, other.scope))];
    }),
  );
}
