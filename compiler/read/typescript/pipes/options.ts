import type { Json } from "../../../model/index.js";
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

/** What all the pipes that receive a model do to it. */
export interface Pipe extends Readonly<Record<Switch, boolean>> {
  readonly transformOptions: TransformOptions;
  /** Groups have no lenient value, so each pipe's own are kept. */
  readonly selections: readonly ValidationPipeSettings[];
}

export interface Merged {
  readonly pipe: Pipe;
  /** The options in which the pipes differ so that a body would notice. */
  readonly disputed: readonly string[];
}

export function mergePipes(all: readonly ValidationPipeSettings[]): Merged {
  // Without a whitelist there is nothing to forbid.
  const pipes = all.map((each) => ({
    ...each,
    forbidNonWhitelisted: Boolean(each.whitelist && each.forbidNonWhitelisted),
  }));
  const transforms = all.map(({ transformOptions = {} }) => transformOptions);
  const [switches, transformSwitches] = [mostLenient(lenient, pipes), mostLenient(lenientTransform, transforms)];
  const groups = new Set(
    all.map(({ groups = [], always = false, strictGroups = false }) => JSON.stringify([groups, always, strictGroups])),
  );
  const disputed = [...switches.disputed, ...transformSwitches.disputed, ...(groups.size > 1 ? ["groups"] : [])];
  return {
    pipe: {
      ...switches.values,
      transformOptions: Object.assign({}, ...transforms, transformSwitches.values),
      selections: all,
    },
    disputed: disputed.filter((name) => name !== "whitelist"),
  };
}

function mostLenient<Name extends string>(
  table: Readonly<Record<Name, boolean>>,
  all: readonly Partial<Record<NoInfer<Name>, unknown>>[],
): { values: Record<Name, boolean>; disputed: Name[] } {
  const names = Object.keys(table) as Name[];
  const has = (name: Name, value: boolean): boolean => all.some((each) => Boolean(each[name]) === value);
  const values = Object.fromEntries(names.map((name) => [name, has(name, table[name]) === table[name]]));
  return {
    values: values as Record<Name, boolean>,
    disputed: names.filter((name) => has(name, true) && has(name, false)),
  };
}

/** Whether one pipe's `groups`, `always` and `strictGroups` take in a rule. */
export function selects(
  { groups = [], always = false, strictGroups = false }: ValidationPipeSettings,
  { options }: Validation,
): boolean {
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
export function shownOptions({ selections, transformOptions, ...switches }: Pipe): Record<string, Json> {
  const isSet = ([, value]: [string, unknown]): boolean => Boolean(value);
  const groups = [...new Set(selections.flatMap((each) => each.groups ?? []))];
  const transform = Object.entries(transformOptions).filter(([name, value]) => value || !(name in lenientTransform));
  const options = {
    ...switches,
    groups: groups.length > 0 && groups,
    always: selections.every(({ always }) => always),
    strictGroups: selections.some(({ strictGroups }) => strictGroups),
    transformOptions: transform.length > 0 && Object.fromEntries(transform),
  };
  return Object.fromEntries(Object.entries(options).filter(isSet)) as Record<string, Json>;
}
