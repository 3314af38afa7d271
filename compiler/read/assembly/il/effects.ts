/** Follows straight-line IL, to learn what a constructor or an accessor stores and returns. */
import { type Member, memberAt } from "../metadata/members.js";
import type { Metadata, Row } from "../metadata/metadata.js";
import { type Token, tableOf } from "../metadata/schema.js";
import { typeAt } from "../metadata/signatures.js";
import { type ClrType, isNamed } from "../metadata/types.js";
import { type Instruction, instructionsOf, type Operation } from "./instructions.js";
import { callIntrinsic, construct } from "./intrinsics.js";
import { freshArray, integerIn, itemAddress, known, unknown, type Value } from "./values.js";

/** An assignment to a field or a property of `this`. */
export interface Store {
  readonly name: string;
  readonly type: ClrType;
  readonly value: Value;
  /** C# runs initialisers before it calls the base constructor. */
  readonly isBeforeChain: boolean;
}

export interface Effects {
  readonly stores: Store[];
  /** The call of another constructor on `this`. */
  chain?: { readonly callee: Member; readonly values: readonly Value[] };
  result?: Value;
  /** Whether the code has effects beyond these, or was not followed to its end. */
  doesMore: boolean;
}

/** Carries out an instruction, and gives what it pushes. */
type Handler = (operand: number, integer?: bigint) => Value | undefined;

/** The helpers of the MVVM libraries store the value, and then raise an event. */
const notifyingSetters = ["Set", "SetProperty", "SetField", "RaiseAndSetIfChanged"];

/** Gives nothing for a method that has no code. */
export function effectsOf(metadata: Metadata, method: Row<"MethodDef">): Effects | undefined {
  const instructions = instructionsOf(metadata, method);
  if (!instructions) return undefined;
  const machine = new Machine(metadata);
  const stop = instructions.findIndex((instruction) => !machine.step(instruction));
  if (instructions[stop]?.operation !== "ret") machine.skim(instructions.slice(stop));
  return machine.effects;
}

class Machine {
  readonly effects: Effects = { stores: [], doesMore: false };
  readonly #stack: Value[] = [];
  readonly #locals = new Map<number, Value>();

  constructor(private readonly metadata: Metadata) {}

  /** Gives false where the way ends or forks. */
  step({ operation, operand, integer }: Instruction): boolean {
    if (operation === "other" || operation === "brtrue" || (operation === "br" && operand !== 0)) return false;
    const result = this.#operations[operation](operand, integer);
    if (result) this.#stack.push(result);
    return operation !== "ret";
  }

  /** In code that is not followed, any member that is assigned may be one of `this`, and may get any value. */
  skim(instructions: readonly Instruction[]): void {
    this.effects.doesMore = true;
    for (const { operation, operand } of instructions) {
      if (operation !== "stfld" && operation !== "ldflda" && operation !== "call") continue;
      const member = this.#member(operand);
      const values = member.parameters.map(() => unknown);
      if (operation === "call") this.#callOnThis(member, values);
      else this.#store(member.name, member.result, unknown);
    }
  }

  readonly #operations: Record<Exclude<Operation, "other" | "brtrue">, Handler> = {
    nop: () => undefined,
    br: () => undefined,
    ret: () => {
      this.effects.result = this.#pop();
    },
    dup: () => this.#stack.at(-1) ?? unknown,
    pop: () => {
      // A result that is thrown away was computed for its effects.
      if (this.#pop().kind === "unknown") this.effects.doesMore = true;
    },
    ldarg: (index) => (index === 0 ? { kind: "this" } : { kind: "parameter", index: index - 1 }),
    ldloc: (index) => this.#locals.get(index) ?? unknown,
    ldloca: (index) => this.#localAddress(index),
    stloc: (index) => this.#write(this.#localAddress(index), this.#pop()),
    ldfld: (token) => (this.#pop().kind === "this" ? { kind: "field", name: this.#member(token).name } : unknown),
    ldflda: (token) => this.#fieldAddress(this.#pop(), token),
    stfld: (token) => this.#assign(2, ([owner]) => this.#fieldAddress(owner, token)),
    stind: () => this.#assign(2, ([address = unknown]) => address),
    stelem: () => this.#assign(3, ([array, index]) => itemAddress(array, index)),
    ldelema: () => itemAddress(this.#stack.splice(-2, 1)[0], this.#pop()),
    initobj: () => this.#write(this.#pop(), known({ kind: "default" })),
    ldsfld: (token) => {
      const { owner, name } = this.#member(token);
      return { kind: "staticField", name: `${owner.name}.${name}` };
    },
    ldnull: () => known({ kind: "null" }),
    ldc: (real, integer) => ({ kind: "number", value: integer ?? real }),
    ldstr: (token) => known({ kind: "string", value: this.metadata.userString(token) }),
    ldtoken: (token) => this.#handle(token),
    conv: () => this.#compute(1, ([value = 0n]) => value),
    "conv.u": () => this.#compute(1, ([value = 0n]) => BigInt.asUintN(32, value)),
    add: () => this.#compute(2, ([left = 0n, right = 0n]) => left + right),
    box: (token) => ({ kind: "wrapped", type: typeAt(this.metadata, token), value: this.#pop() }),
    castclass: () => this.#pop(),
    newarr: (token) => freshArray(typeAt(this.metadata, token), this.#pop()),
    newobj: (token) => {
      const callee = this.#member(token);
      return this.#construct(callee, this.#popMany(callee.parameters.length));
    },
    call: (token) => this.#call(this.#member(token)),
  };

  #member(token: Token): Member {
    return memberAt(this.metadata, token);
  }

  #pop(): Value {
    return this.#stack.pop() ?? unknown;
  }

  /** In the order in which they were pushed. */
  #popMany(count: number): Value[] {
    return Array.from({ length: count }, () => this.#pop()).reverse();
  }

  #compute(count: number, operate: (operands: readonly bigint[]) => bigint): Value {
    const operands = this.#popMany(count).flatMap((operand) => integerIn(operand) ?? []);
    return operands.length === count ? { kind: "number", value: BigInt.asIntN(64, operate(operands)) } : unknown;
  }

  #handle(token: Token): Value {
    if (tableOf(token)?.startsWith("Type")) return { kind: "type", type: typeAt(this.metadata, token) };
    const [data] = this.metadata.ownedBy("FieldRVA", token);
    return data ? { kind: "data", bytes: this.metadata.image.at(data.address) } : unknown;
  }

  #localAddress(index: number): Value {
    const locals = this.#locals;
    return { kind: "address", read: () => locals.get(index) ?? unknown, write: (value) => locals.set(index, value) };
  }

  #fieldAddress(owner: Value | undefined, token: Token): Value {
    if (owner?.kind !== "this") return this.#spoil([owner ?? unknown]);
    const { name, result } = this.#member(token);
    return { kind: "address", read: () => unknown, write: (value) => this.#store(name, result, value) };
  }

  /** The last operand is the value, and the others say where it goes. */
  #assign(count: number, addressOf: (operands: readonly Value[]) => Value): undefined {
    const value = this.#pop();
    return this.#write(addressOf(this.#popMany(count - 1)), value);
  }

  #write(address: Value, value: Value): undefined {
    if (address.kind === "address") address.write(value);
    else this.effects.doesMore = true;
  }

  #store(name: string, type: ClrType, value: Value): void {
    this.effects.stores.push({ name, type, value, isBeforeChain: !this.effects.chain });
  }

  /** Code that is not followed may change whatever it is handed. */
  #spoil(values: readonly Value[]): Value {
    for (const value of values) {
      if (value.kind === "fresh") value.isSpoiled = true;
      if (value.kind === "address") value.write(unknown);
    }
    return unknown;
  }

  #construct(callee: Member, values: readonly Value[]): Value {
    const made = construct(callee, values);
    if (!made) this.#spoil(values);
    return made ?? { kind: "fresh", type: callee.owner, items: [], isSpoiled: true };
  }

  #call(callee: Member): Value | undefined {
    const operands = this.#popMany(callee.parameters.length + Number(callee.isInstance));
    const [target = unknown, ...values] = operands;
    const isVoid = isNamed(callee.result, "System.Void");
    if (target.kind === "this" && this.#callOnThis(callee, values)) return undefined;
    if (callee.name === ".ctor") return this.#write(target, this.#construct(callee, values));

    const result =
      this.#notify(callee, operands) ?? callIntrinsic(callee, operands) ?? this.#callUnknown(operands, isVoid);
    return isVoid ? undefined : result;
  }

  /** A call on an object that the code has just made, as in `new HashSet<int> { 1 }`, affects only that object. */
  #callUnknown(operands: readonly Value[], isVoid: boolean): Value {
    const [target] = operands;
    this.#spoil(operands);
    if (target?.kind === "fresh") return target;
    if (isVoid && target?.kind !== "address") this.effects.doesMore = true;
    return unknown;
  }

  /** Gives whether the call is of a constructor or a setter. */
  #callOnThis(callee: Member, values: readonly Value[]): boolean {
    const [[type], [value]] = [callee.parameters, values];
    const isSetter = callee.name.startsWith("set_") && values.length === 1;
    if (isSetter && type && value) this.#store(callee.name.slice("set_".length), type, value);
    if (callee.name === ".ctor") this.effects.chain ??= { callee, values };
    return isSetter || callee.name === ".ctor";
  }

  /** `SetProperty(ref field, value)`, with nothing after them but constants such as the property's name. */
  #notify(callee: Member, [target, address, value, ...rest]: readonly Value[]): Value | undefined {
    if (!notifyingSetters.includes(callee.name) || target?.kind !== "this" || address?.kind !== "address")
      return undefined;
    if (!value || rest.some(({ kind }) => kind !== "known" && kind !== "number")) return undefined;
    address.write(value);
    return value;
  }
}
