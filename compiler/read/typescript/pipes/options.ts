import { isSame } from "../../../memory/same.js";
import type { Json } from "../../../model/index.js";
import type { ServerSettings } from "../../reader.js";
import type { Validation } from "../metadata/registration.js";
import type { ValidationPipeSettings } from "../settings.js";

/** Each switch that bears on a verdict, with the value at which it refuses least. All are off by default. */
export const lenient = {
  whitelist: false,
  forbidNonWhitelisted: false,
  forbidUnknownValues: false,
  skipMissingProperties: true,
  skipNullProperties: true,
  skipUndefinedProperties: true,
  stopAtFirstError: false,
  dismissDefaultMessages: false,
} as const;

export const lenientTransform = {
  enableImplicitConversion: true,
  excludeExtraneousValues: false,
  exposeDefaultValues: true,
} as const;

export type Switch = keyof typeof lenient;
type TransformOptions = NonNullable<ValidationPipeSettings["transformOptions"]>;

/** Among the assigned members, it stands for any. */
export const anyMember = "*";

/** One validation of a body: by a pipe, or by a call in the handler. */
export interface Pass extends ValidationPipeSettings {
  /** What the next one gets: the instance, plain data that is made of it, or what this one was given. */
  readonly handsOn: "instance" | "plain" | "sent";
  /** Whether it runs under a condition that is not known. */
  readonly isConditional?: boolean;
  /** Whether the body is copied into an instance without class-transformer. */
  readonly skipsTransformer?: boolean;
  /** Whether it is a call of `validateSync`, which ignores asynchronous rules. */
  readonly isSynchronous?: boolean;
  /** The members that the server's code assigns before it. */
  readonly assigned?: readonly string[];
}

/** What one pass does to a model, or what several have in common. */
export interface Pipe extends Readonly<Record<Switch, boolean>> {
  readonly transformOptions: TransformOptions;
  /** Groups have no lenient value, so those of each pass are kept. */
  readonly selections: readonly Selection[];
  readonly handsOn: Pass["handsOn"];
  readonly skipsTransformer: boolean;
  readonly isSynchronous: boolean;
  readonly assigned: readonly string[];
  /** Whether it does not get to this model, although it validates the one that holds it. */
  readonly isSkipped: boolean;
}

type Selection = Required<Pick<ValidationPipeSettings, "groups" | "always" | "strictGroups">>;

/** As JSON, or as text whose names are flat or have brackets that are read. */
export type Arrival = "json" | "flat" | "brackets";

/** All that settles the values which rules see. */
export interface Conversion extends Pick<Pipe, "transformOptions" | "skipsTransformer"> {
  readonly arrival: Arrival;
}

/** All that a model goes through at an endpoint. */
export interface Chain {
  readonly arrival: Arrival;
  /** In the order in which they run. */
  readonly pipes: readonly [Pipe, ...Pipe[]];
  /** Where it stands for several endpoints: how the others convert the body, if they differ. */
  readonly alternatives?: readonly Conversion[];
}

/** Without any pass, the rules still run on the client, as under a pipe's defaults. */
export function chainOf(passes: readonly Pass[], arrival: Arrival, { validationPipe }: ServerSettings): Chain {
  const [first = pipeOf({ handsOn: "sent" }, validationPipe), ...others] = passes.map((pass) =>
    pipeOf(pass, validationPipe),
  );
  if (!passes.some(({ isConditional }) => isConditional)) return { arrival, pipes: [first, ...others] };
  // It is not known which of them run, or on what.
  return commonChain([first, ...others].map((pipe) => ({ arrival, pipes: [pipe] })));
}

function pipeOf(pass: Pass, own: ValidationPipeSettings = {}): Pipe {
  const all = { ...pass, ...own };
  const { groups = [], always = false, strictGroups = false } = all;
  const transformOptions = { ...pass.transformOptions, ...own.transformOptions };
  return {
    ...mostLenient(lenient, [all]),
    // Without a whitelist there is nothing to forbid.
    forbidNonWhitelisted: Boolean(all.whitelist && all.forbidNonWhitelisted),
    transformOptions: { ...mostLenient(lenientTransform, [transformOptions]), ...transformOptions },
    selections: [{ groups, always, strictGroups }],
    handsOn: pass.handsOn,
    skipsTransformer: pass.skipsTransformer ?? false,
    isSynchronous: pass.isSynchronous ?? false,
    assigned: pass.assigned ?? [],
    isSkipped: false,
  };
}

/** It rejects only what all of them reject: the pipes with which they all begin, else the most lenient of the first. */
export function commonChain(chains: readonly Chain[]): Chain {
  const conversions = distinct(chains.flatMap(conversionsOf));
  // The one that makes most instances comes first, since the classes of those must be among the models.
  const rank = ({ arrival, skipsTransformer, transformOptions }: Conversion): number =>
    (skipsTransformer ? 4 : 0) + (transformOptions.enableImplicitConversion ? 0 : 2) + (arrival === "json" ? 0 : 1);
  const [main, ...alternatives] = conversions.sort((a, b) => rank(a) - rank(b));
  const { arrival = "json", ...converting } = main ?? {};
  const merged = { ...mergePipes(chains.map(({ pipes }) => pipes[0])), ...converting };
  if (alternatives.length > 0) return { arrival, pipes: [merged], alternatives };

  const own = chains[0]?.pipes ?? [];
  const end = own.findIndex((pipe, index) => chains.some(({ pipes }) => !isSame(pipes[index], pipe)));
  const [first = merged, ...others] = end < 0 ? own : own.slice(0, end);
  return { arrival, pipes: [first, ...others] };
}

function conversionsOf({ arrival, pipes, alternatives = [] }: Chain): Conversion[] {
  const [{ transformOptions, skipsTransformer }] = pipes;
  return [{ arrival, transformOptions, skipsTransformer }, ...alternatives];
}

function mergePipes(pipes: readonly Pipe[]): Pipe {
  return {
    ...pipeOf({ handsOn: "sent" }),
    ...mostLenient(lenient, pipes),
    selections: distinct(pipes.flatMap(({ selections }) => selections)),
    isSynchronous: pipes.some(({ isSynchronous }) => isSynchronous),
    assigned: distinct(pipes.flatMap(({ assigned }) => assigned)),
  };
}

function distinct<T>(all: readonly T[]): T[] {
  return [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
}

function mostLenient<Name extends string>(
  table: Readonly<Record<Name, boolean>>,
  all: readonly Partial<Record<NoInfer<Name>, unknown>>[],
): Record<Name, boolean> {
  const names = Object.keys(table) as Name[];
  const has = (name: Name, value: boolean): boolean => all.some((each) => Boolean(each[name]) === value);
  return Object.fromEntries(names.map((name) => [name, has(name, table[name]) === table[name]])) as Record<
    Name,
    boolean
  >;
}

/** Whether any of the passes that a pipe stands for takes in a rule. */
export function isSelectedBy({ selections }: Pipe, rule: Validation): boolean {
  return selections.some((each) => selects(each, rule));
}

export function hasGroups({ selections }: Pipe): boolean {
  return selections.some(({ groups, strictGroups }) => groups.length > 0 || strictGroups);
}

/** Whether one pipe's `groups`, `always` and `strictGroups` take in a rule. */
export function selects({ groups, always, strictGroups }: Selection, { options }: Validation): boolean {
  if (options.always ?? (always && options.groups.length === 0)) return true;
  if (groups.length === 0) return !strictGroups || options.groups.length === 0;
  return groups.some((group) => options.groups.includes(group));
}

export function skipsNull(pipe: Pipe): boolean {
  return pipe.skipNullProperties || pipe.skipMissingProperties;
}

export function skipsUndefined(pipe: Pipe): boolean {
  return pipe.skipUndefinedProperties || pipe.skipMissingProperties;
}

/** The options that are not at their defaults, for the user to see. */
export function shownOptions({ arrival, pipes }: Chain): Record<string, Json> {
  const [first, ...later] = pipes.filter(({ isSkipped }) => !isSkipped).map(shownOptionsOf);
  return {
    ...first,
    ...(later.length > 0 && { laterPipes: later }),
    ...(arrival !== "json" && { sentAsText: arrival }),
  };
}

function shownOptionsOf(pipe: Pipe): Record<string, Json> {
  const { selections, transformOptions } = pipe;
  const isSet = ([, value]: [string, unknown]): boolean => Boolean(value);
  const groups = [...new Set(selections.flatMap((each) => each.groups))];
  const transform = Object.entries(transformOptions).filter(([name, value]) => value || !(name in lenientTransform));
  const options = {
    ...mostLenient(lenient, [pipe]),
    groups: groups.length > 0 && groups,
    always: selections.every(({ always }) => always),
    strictGroups: selections.some(({ strictGroups }) => strictGroups),
    transformOptions: transform.length > 0 && Object.fromEntries(transform),
  };
  return Object.fromEntries(Object.entries(options).filter(isSet)) as Record<string, Json>;
}
