/** Where the server receives each model, and what binds and validates it there. */
import { dirname } from "node:path";
import { ts } from "ts-morph";
import { Diagnostics, wholeFile } from "../../../diagnostics/index.js";
import { whileReading } from "../../../diagnostics/thrown.js";
import type { EndpointBinding } from "../../../model/index.js";
import { cached } from "../../cached.js";
import type { AnyMethodRoute } from "../../catch-alls.js";
import { anyValue } from "../carry/probe.js";
import { classesDeclaredIn } from "../discover.js";
import { DeclaredClass } from "../evaluate/classes.js";
import { ClassValue, Closure, External, Unknown } from "../evaluate/values.js";
import { lineageOf } from "../metadata/metadata.js";
import type { Arrival, Pass } from "../pipes/options.js";
import { handPassOf, type Placed, passesAmong, typesNamedBy } from "../pipes/recognise.js";
import { fileOf, parametersOf, positionOf } from "../project/syntax.js";
import { isAtLeast } from "../project/versions.js";
import type { Reading } from "../reading.js";
import type { Application, Applications } from "./applications.js";
import { type HandValidation, mayValidateByHand, Payload, validationsIn } from "./by-hand.js";
import { type Action, actionsOf, isForAnyMethod, type Parameter } from "./controllers.js";
import { type ParameterType, typeOfParameter } from "./parameter-types.js";
import { routesOf, segmentsOf } from "./routes.js";
import { injectedInstanceOf } from "./services.js";

export interface Receiver {
  readonly type: ClassValue;
  readonly action: Action;
  readonly application: Application | undefined;
  /** Absent for a class of route parameters. */
  readonly binding: EndpointBinding | undefined;
  readonly prefix: string | undefined;
  readonly arrival: Arrival;
  /** In the order in which they run. Where none does, those that would if they were told of the class. */
  readonly passes: readonly Pass[];
  readonly isValidated: boolean;
  readonly validatedBy: "pipes" | "handler" | "both" | undefined;
  readonly erasure: ParameterType["erasure"];
  readonly isList: boolean;
  /** Whether the generated file works with its release of NestJS. */
  readonly hasDryRuns: boolean;
  /** Those of its application. */
  readonly anyMethodRoutes: readonly AnyMethodRoute[];
}

export function receiversIn(files: readonly string[], applications: Applications, reading: Reading): Receiver[] {
  const { sources } = reading.evaluator.project;
  const walksHandlers = files.some((file) => mayValidateByHand(sources.read(file) ?? ""));
  const anyMethodRoutes = new Map<Application | undefined, AnyMethodRoute[]>();
  const routesIn = (application: Application | undefined): AnyMethodRoute[] =>
    cached(anyMethodRoutes, application, () => []);
  return controllersIn(files, applications, reading).flatMap((controller) =>
    whileReading(wholeFile(fileOf(controller.node)), () => {
      const serving = applications.serving(controller) ?? [undefined];
      if (serving.length > 0) reportUnknownBase(controller, reading);
      const actions = actionsOf(controller, reading);
      for (const action of actions.filter(({ route }) => isForAnyMethod(route))) {
        for (const application of serving) {
          // A route that is not understood is reported only for an action that receives a model.
          const routes = routesOf(action, application, new Diagnostics());
          routesIn(application).push(...routes.map((route) => ({ route, segments: segmentsOf(route) })));
        }
      }
      return actions.flatMap((action) =>
        action.parameters.flatMap((parameter) =>
          serving.flatMap((application) =>
            receiversOf(
              { action, parameter, application, anyMethodRoutes: routesIn(application) },
              walksHandlers,
              reading,
            ),
          ),
        ),
      );
    }),
  );
}

/** Those that modules list, and the other classes with such parameters, unless they only serve as a base. */
function controllersIn(files: readonly string[], applications: Applications, reading: Reading): DeclaredClass[] {
  const { sources } = reading.evaluator.project;
  const listed = new Set(applications.all.flatMap(({ modules }) => [...(modules?.controllers.keys() ?? [])]));
  const declared = files
    .filter((file) => /@[\w.]*(Controller|Body|Query|Param)\(/.test(sources.read(file) ?? ""))
    .flatMap((file) => classesDeclaredIn(file, reading))
    .filter((type) => type instanceof DeclaredClass);
  const all = [...new Set([...listed, ...declared])];
  const bases = new Set(all.flatMap((type) => lineageOf(type).slice(1)));
  return all.filter((type) => listed.has(type) || !bases.has(type));
}

function reportUnknownBase(controller: DeclaredClass, { diagnostics, metadata }: Reading): void {
  const root = lineageOf(controller).at(-1);
  if (!(root instanceof DeclaredClass) || !root.extendsClause || !(root.base instanceof Unknown)) return;
  if (root.base instanceof External && !root.base.args) return;
  if (!metadata.all(controller).some(({ kind }) => kind === "controller")) return;
  const parameters = { what: `The base class of ${root.name}`, outcome: "the endpoints that it brings are not listed" };
  diagnostics.report("route-not-understood", positionOf(root.extendsClause), parameters);
}

interface Reception {
  readonly action: Action;
  readonly parameter: Parameter;
  readonly application: Application | undefined;
  /** It is whole once all controllers have been read. */
  readonly anyMethodRoutes: readonly AnyMethodRoute[];
}

function receiversOf(reception: Reception, walksHandlers: boolean, reading: Reading): Receiver[] {
  const { action, parameter, application, anyMethodRoutes } = reception;
  const pipes: Placed[] = [...(application?.pipes ?? []), ...parameter.pipes];
  const declared = typeOfParameter(parameter.node.type, action, reading);
  const piped = new Map<ClassValue, Pass[]>();
  for (const type of new Set([...declared.classes, ...typesNamedBy(pipes, parameter.part)])) {
    const isRecorded = declared.classes.includes(type) && !declared.erasure;
    piped.set(type, passesAmong(pipes, { type, isRecorded, part: parameter.part }, reading));
  }

  const instance = [...piped].find(([, passes]) => passes.at(-1)?.handsOn === "instance")?.[0];
  const pipeCounts = new Map(Array.from(piped, ([type, passes]) => [type, passes.length]));
  for (const validation of walksHandlers ? validationsInHandler(reception, instance, reading) : []) {
    const { type } = validation.payload;
    if (type instanceof ClassValue) piped.set(type, [...(piped.get(type) ?? []), handPassOf(validation, reading)]);
  }
  const binding = bindingOf(reception);
  const { erasure } = declared;
  const written = parameter.node.type;
  const isList =
    written !== undefined && (ts.isArrayTypeNode(written) || /^(?:Readonly)?Array</.test(written.getText()));
  const hasDryRuns = isAtLeast(nestVersionAt(reception, reading), [11, 0, 0]);
  return Array.from(piped, ([type, own]) => {
    const isValidated = own.length > 0;
    const passes = isValidated ? own : passesAmong(pipes, { type, isRecorded: true, part: parameter.part }, reading);
    // Without a pipe nothing converts text, and a rule on a number would reject every query.
    const isPiped = passes.length > 0 || reading.settings.validationPipe !== undefined;
    const arrival = isPiped ? arrivalOf(binding, reception, reading) : "json";
    const validatedBy = validatorsAmong(pipeCounts.get(type) ?? 0, own.length);
    return {
      type,
      action,
      application,
      binding,
      prefix: parameter.key,
      arrival,
      passes,
      isValidated,
      validatedBy,
      erasure,
      isList,
      hasDryRuns,
      anyMethodRoutes,
    };
  });
}

function validatorsAmong(byPipes: number, passes: number): Receiver["validatedBy"] {
  if (byPipes === passes) return passes > 0 ? "pipes" : undefined;
  return byPipes > 0 ? "both" : "handler";
}

function validationsInHandler(
  { action, parameter }: Reception,
  type: ClassValue | undefined,
  reading: Reading,
): HandValidation[] {
  const scope = action.owner.scope.inner().declare("this", injectedInstanceOf(action.controller, reading));
  const args = parametersOf(action.method).map((_, index) =>
    index === parameter.index ? Payload.sent(type) : anyValue,
  );
  return validationsIn(new Closure(action.method, scope), args).all;
}

function bindingOf({ action, parameter: { part } }: Reception): EndpointBinding | undefined {
  if (part === "body") return action.isMultipart ? "form" : "json";
  return part === "query" ? "query" : undefined;
}

/** Multer reads brackets in names. So does Express in a query, until its version 5 came with NestJS 11. */
function arrivalOf(binding: EndpointBinding | undefined, reception: Reception, reading: Reading): Arrival {
  if (binding === "json") return "json";
  if (binding !== "query") return binding === "form" ? "brackets" : "flat";
  const parser = reception.application?.queryParser;
  if (parser !== undefined) return parser === "simple" ? "flat" : "brackets";
  return isAtLeast(nestVersionAt(reception, reading), [11, 0, 0]) ? "flat" : "brackets";
}

function nestVersionAt(
  { action, application }: Reception,
  { versions }: Reading,
): ReturnType<Reading["versions"]["of"]> {
  return versions.of("@nestjs/common", dirname(application?.file ?? action.source.file));
}
