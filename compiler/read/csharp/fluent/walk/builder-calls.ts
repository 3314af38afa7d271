/** The methods of rule builders. */
import { serverOnly } from "../../../../diagnostics/index.js";
import type { Explanation } from "../../../../model/index.js";
import { resolveTypeSymbol } from "../../symbols/names.js";
import { builtinRules } from "../builtins/index.js";
import { callsByClass, isPropertyValidator } from "../library.js";
import {
  type Builder,
  type Chain,
  type Closure,
  type Component,
  type Condition,
  type Held,
  newInstance,
  type Subclasses,
} from "../plan.js";
import { callDelegate } from "./methods.js";
import { chainsAddedBy, conditionOf, provided, valuesOf } from "./validator-calls.js";
import { addChain, argumentsIn, type Call, enumMemberOf, notFollowed, quoteHeld, unknown } from "./walk.js";

type BuilderCall = (builder: Builder, values: readonly Held[], call: Call) => void;

function add(
  { chain }: Builder,
  values: readonly Held[],
  { name, source, frame }: Call,
  more: Partial<Component> = {},
): void {
  const aliases = frame.callers.map((caller) => caller.name);
  chain.components.push({
    name,
    arguments: values,
    conditions: [],
    source: frame.site ?? source,
    aliases,
    onlyIf: frame.doubt,
    ...more,
  });
}

const addAsync: BuilderCall = (builder, values, call) =>
  add(builder, values, call, { doubt: serverOnly("validator-async", { call: call.name }) });

/** The call that `new NotNullValidator()` and its like stand for, unless the project has a class of that name. */
function builtinMadeBy({ syntax, frame }: Closure, call: Call): Call | undefined {
  const type = syntax.type === "object_creation_expression" ? syntax.field("type") : undefined;
  const name = callsByClass.get(type?.name ?? "");
  if (!type || !name || syntax.field("initializer") || resolveTypeSymbol(type, frame.scope)?.kind === "source")
    return undefined;
  return { ...call, name, arguments: argumentsIn(syntax.field("arguments"), frame, call.walk) };
}

const setValidator: BuilderCall = (builder, [given, ...ruleSets], call) => {
  const validator = provided(given, call);
  const builtin = validator.kind === "closure" ? builtinMadeBy(validator, call) : undefined;
  if (builtin) add(builder, valuesOf(builtin), builtin);
  else if (validator.kind === "instance" && validator.type && isPropertyValidator(validator.type)) {
    add(builder, [validator], { ...call, name: validator.type.name }, validator.doubt && { doubt: validator.doubt });
  } else add(builder, [validator, ...ruleSets], call);
};

const childRules: BuilderCall = (builder, [action], call) => {
  const child = newInstance(undefined);
  add(builder, [child], call, callDelegate(action, [child], call) ? {} : { doubt: doubtAboutAction(action, call) });
};

const setInheritanceValidator: BuilderCall = (builder, [action], call) => {
  const subclasses: Subclasses = { kind: "subclasses", entries: [] };
  if (!callDelegate(action, [subclasses], call)) subclasses.doubt = doubtAboutAction(action, call);
  add(builder, [], call, { subclasses, doubt: subclasses.doubt });
};

const forEach: BuilderCall = (builder, [action], call) => {
  const owner = newInstance(undefined);
  const items = addChain(owner, { over: "items", accessor: undefined, source: call.source });
  const isFollowed = callDelegate(action, [{ kind: "builder", chain: items, owner }], call);
  add(builder, [], call, isFollowed ? { items } : { doubt: doubtAboutAction(action, call) });
};

function doubtAboutAction(action: Held | undefined, { name, source }: Call): Explanation {
  return notFollowed(action ? quoteHeld(action) : name, source);
}

const dependentRules: BuilderCall = ({ chain, owner }, [action], call) => {
  const added = chainsAddedBy(action, owner, call);
  owner.chains.length -= added.length;
  chain.dependents.push(...added);
};

function coverAll(chain: Chain, condition: Condition): void {
  for (const component of chain.components) component.conditions.unshift(condition);
  for (const dependent of chain.dependents) coverAll(dependent, condition);
}

/** The last component. If that may not have been added, also those before it that may be the last, with the reason. */
function currentIn({ components }: Chain, { frame }: Call): [Component, Explanation | undefined][] {
  const surely = components.findLastIndex(({ onlyIf }) => !onlyIf || onlyIf === frame.doubt);
  const candidates = components.slice(Math.max(surely, 0));
  return candidates.map((component, index) => [component, candidates[index + 1]?.onlyIf]);
}

const conditional: BuilderCall = ({ chain }, [predicate, reach], call) => {
  const covers = reach ? enumMemberOf(reach, "ApplyConditionTo") : "AllValidators";
  const doubt = call.frame.doubt ?? (covers ? undefined : doubtAboutAction(reach, call));
  const written = conditionOf(predicate, call);
  const condition = { ...written, doubt: doubt ?? written.doubt };
  if (covers !== "CurrentValidator") return coverAll(chain, condition);
  for (const [component, unsure] of currentIn(chain, call))
    component.conditions.unshift({ ...condition, doubt: condition.doubt ?? unsure });
};

/** A call that sets something of the chain as a whole. */
function onChain(set: (chain: Chain, value: Held | undefined, call: Call) => void): BuilderCall {
  return ({ chain }, [value], call) => {
    chain.doubt ??= call.frame.doubt;
    set(chain, value, call);
  };
}

const cascade = onChain((chain, value, call) => {
  const mode = enumMemberOf(value, "CascadeMode");
  if (mode) chain.stops = mode !== "Continue";
  else chain.doubt ??= doubtAboutAction(value, call);
});

const where = onChain((chain, predicate, call) => {
  chain.filter = conditionOf(predicate, call);
});

/** Up to version 9. */
const transform = onChain((chain, to, { name, source }) => {
  if (chain.transform) chain.doubt ??= notFollowed(`a second ${name}`, source);
  chain.transform = to;
});

const opaque = onChain((chain, _, { name, source }) => {
  chain.doubt ??= notFollowed(name, source);
});

/** A text that may or may not be set is not known, which never costs the rule. */
function textOf(value: Held | undefined, doubt: Explanation | undefined): Held | undefined {
  return value && doubt ? unknown(quoteHeld(value)) : value;
}

function onLast(property: "message" | "errorCode"): BuilderCall {
  return ({ chain }, [value], call) => {
    for (const [component, unsure] of currentIn(chain, call))
      component[property] = textOf(value, call.frame.doubt ?? unsure);
  };
}

const withName: BuilderCall = ({ chain }, [value], call) => {
  chain.displayName = textOf(value, call.frame.doubt);
};

const overridePropertyName = onChain((chain, value) => {
  chain.propertyName = value;
});

/** These change nothing that a client is told. A failure of any severity makes the result invalid. */
const harmless = ["WithState", "WithSeverity", "OnFailure", "OnAnyFailure"];

/** The calls that add no rule. */
const modifiers: ReadonlyMap<string, BuilderCall> = new Map<string, BuilderCall>([
  ...harmless.map((name): [string, BuilderCall] => [name, () => {}]),
  ...Object.entries({
    ...{ When: conditional, Unless: conditional, WhenAsync: conditional, UnlessAsync: conditional },
    ...{ Where: where, WhereAsync: where, Cascade: cascade, DependentRules: dependentRules },
    ...{ WithMessage: onLast("message"), WithErrorCode: onLast("errorCode") },
    ...{ WithName: withName, OverridePropertyName: overridePropertyName },
    ...{ Configure: opaque, Transform: transform, OverrideIndexer: opaque },
  }),
]);

export function isModifier(name: string): boolean {
  return modifiers.has(name);
}

export const builderCalls: ReadonlyMap<string, BuilderCall> = new Map<string, BuilderCall>([
  ...[...builtinRules.keys(), "Must", "Custom"].map((name): [string, BuilderCall] => [name, add]),
  ...Object.entries({
    ...{
      SetValidator: setValidator,
      SetInheritanceValidator: setInheritanceValidator,
      ChildRules: childRules,
      ForEach: forEach,
    },
    ...{ MustAsync: addAsync, CustomAsync: addAsync, SetAsyncValidator: addAsync },
  }),
  ...modifiers,
]);

/** A method of a package's may be a rule, and may as well be a condition on the rules before it. */
export function addUnknownCall(builder: Builder, call: Call): void {
  const { name, source } = call;
  coverAll(builder.chain, { predicate: builder, isNegated: false, doubt: notFollowed(name, source) });
  add(builder, [], call, { doubt: serverOnly("validator-rules-unknown", { name }) });
}
