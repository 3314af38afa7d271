/** Members that code reaches by name: `GetMethod("Map").Invoke(...)` and `GetProperty("Id").SetValue(...)`. */
import { type Activation, sourceTypeOf } from "./activation.js";
import { overloadFor } from "./functions.js";
import { assignMember, readDeclared } from "./members.js";
import {
  type AbstractValue,
  argumentAt,
  type ExternalCall,
  HeapObject,
  isNullConstant,
  nullConstant,
  spread,
  textIn,
  typeIn,
  unknownValue,
} from "./values.js";

const memberInfo = "a member found by its name";

export function memberInfoCall(call: ExternalCall, activation: Activation): AbstractValue | undefined {
  const { name, receiver, arguments: given, scope } = call;
  if (receiver.kind === "object" && receiver.origin.name === memberInfo) return useMember(receiver, call, activation);
  const written = /^Get(?:Property|Field|Method)$/.test(name) ? argumentAt(given, 0) : undefined;
  const member = textIn(written);
  if (!written || member === undefined) return undefined;
  const type = sourceTypeOf(typeIn(receiver), scope);
  if (type && !readDeclared(type, member, new HeapObject({ name: type.name }), activation)) return nullConstant;
  return new HeapObject({ name: memberInfo, creation: [{ value: receiver }, { value: written }] });
}

function useMember(info: HeapObject, call: ExternalCall, activation: Activation): AbstractValue | undefined {
  const [owner, name] = (info.origin.creation ?? []).map(({ value }) => value);
  const [target, operand] = call.arguments.map(({ value }) => value);
  const member = textIn(name) ?? "";
  if (call.name === "SetValue" && target?.kind === "object" && operand) {
    assignMember(target, member, operand, call.source, activation);
    return unknownValue(call.name);
  }
  const type = isNullConstant(target) ? sourceTypeOf(typeIn(owner), call.scope) : undefined;
  const value = type && readDeclared(type, member, undefined, activation);
  if (call.name === "GetValue") return value;
  if (call.name !== "Invoke" || value?.kind !== "delegate") return undefined;
  const given = (operand ? spread(operand) : []).map((each) => ({ value: each }));
  const method = overloadFor(value.targets, given);
  return method && activation.machine.invoke(method, given);
}
