/** What a controller's code can learn of a request that is known from its endpoint. */
import type { RequestFacts } from "../../../dotnet/application.js";
import type { Attribute, Method, TypeReference } from "../../../dotnet/declarations.js";
import { sourceTypeOf } from "../../interpret/activation.js";
import { typeConstant } from "../../interpret/reflection.js";
import {
  type AbstractValue,
  argumentAt,
  constantIn,
  type ExternalCall,
  flagConstant,
  HeapObject,
  listValue,
  nullConstant,
  textConstant,
  textIn,
  typeIn,
} from "../../interpret/values.js";
import type { Scope } from "../../symbols/symbols.js";
import { instanceOfAttribute } from "../attributes.js";
import type { TypeTest } from "./lists.js";

export interface KnownRequest extends Pick<RequestFacts, "addresses"> {
  readonly action: Method;
  /** By the names of the action's parameters. */
  readonly arguments: ReadonlyMap<string, AbstractValue>;
  readonly scope: Scope;
}

const verb = /^(?:Get|Post|Put|Patch|Delete|Head|Options)$/;

function sharedBy(texts: readonly string[]): string | undefined {
  return new Set(texts).size === 1 ? texts[0] : undefined;
}

function methodOf({ addresses }: KnownRequest): AbstractValue | undefined {
  const method = sharedBy(addresses.map((address) => address.method));
  return method === undefined || method === "ANY" ? undefined : textConstant(method);
}

/** The value of a member of the framework's, if the endpoint settles it. */
export function requestMember({ origin }: HeapObject, name: string, request: KnownRequest): AbstractValue | undefined {
  const { action } = request;
  if (/^HttpMethods?$/.test(origin.name) && verb.test(name)) return textConstant(name.toUpperCase());
  switch (`${origin.name}.${name}`) {
    case "Request.Method":
      return methodOf(request);
    case "ActionArguments.Values":
      return listValue([...request.arguments.values()]);
    case "MethodInfo.Name":
      return textConstant(action.name);
    case "MethodInfo.CustomAttributes":
      return listValue(action.attributes.map(attributeData));
    default:
      return undefined;
  }
}

function attributeData({ type }: Attribute): HeapObject {
  const data = new HeapObject({ name: "CustomAttributeData", creation: [] });
  data.members.set("AttributeType", typeConstant(type));
  return data;
}

export function requestCall(call: ExternalCall, request: KnownRequest, isOfType: TypeTest): AbstractValue | undefined {
  return methodTest(call) ?? pathTest(call, request) ?? attributeLookup(call, request, isOfType);
}

function isNamed(value: AbstractValue | undefined, name: string): boolean {
  return value?.kind === "object" && value.origin.name === name;
}

/** The members of `StringComparison` that ignore case have odd values. */
function ignoresCase(comparison: AbstractValue | undefined): boolean | undefined {
  const constant = constantIn(comparison);
  if (!comparison) return false;
  return constant?.kind === "enum" ? constant.value % 2n === 1n : undefined;
}

function areEqual(first: string | undefined, second: string | undefined, isCaseless?: boolean): boolean | undefined {
  if (first === undefined || second === undefined) return undefined;
  if (first === second) return true;
  return first.toUpperCase() === second.toUpperCase() ? isCaseless : false;
}

function methodTest({ name, receiver, arguments: given }: ExternalCall): AbstractValue | undefined {
  const values = given.map(({ value }) => value);
  const isOfMethods = isNamed(receiver, "HttpMethods");
  if (isOfMethods && name.startsWith("Is")) return flagConstant(areEqual(textIn(values[0]), name.slice(2), true));
  if (name !== "Equals") return undefined;
  const [first, second, comparison] = receiver.kind === "constant" ? [receiver, ...values] : values;
  const verdict = areEqual(textIn(first), textIn(second), isOfMethods || ignoresCase(comparison));
  return verdict === undefined ? undefined : flagConstant(verdict);
}

/** `Request.Path`, also with `.Value` or `.ToString()`. */
function isPath(value: AbstractValue | undefined): boolean {
  if (value?.kind !== "object") return false;
  const { name, owner } = value.origin;
  return name === "Value" || name === "ToString" ? isPath(owner) : name === "Path" && isNamed(owner, "Request");
}

/** Only the end of a path is known, after the route's last parameter. The start depends on the host. */
function pathTest(call: ExternalCall, { addresses }: KnownRequest): AbstractValue | undefined {
  const { name, receiver, arguments: given } = call;
  const suffix = name === "EndsWith" && isPath(receiver) ? textIn(argumentAt(given, 0)) : undefined;
  if (!suffix) return undefined;
  const verdicts = new Set(
    addresses.map(({ route }) => {
      const end = route.slice(route.lastIndexOf("}") + 1).slice(-suffix.length);
      const verdict = end ? areEqual(end, suffix.slice(-end.length), ignoresCase(argumentAt(given, 1))) : undefined;
      return verdict && end.length < suffix.length ? undefined : verdict;
    }),
  );
  return flagConstant(verdicts.size === 1 ? [...verdicts][0] : undefined);
}

/** `GetCustomAttribute` and its kin on the action's method, for a class of the project's. */
function attributeLookup(call: ExternalCall, request: KnownRequest, isOfType: TypeTest): AbstractValue | undefined {
  const { name, receiver, arguments: given, typeArguments } = call;
  const values = [receiver, ...given.map(({ value }) => value)];
  if (!/^(?:GetCustomAttributes?|IsDefined)$/.test(name) || !values.some((value) => isNamed(value, "MethodInfo")))
    return undefined;
  const wanted: TypeReference | undefined = typeArguments[0] ?? values.map(typeIn).find(Boolean);
  if (!wanted || !sourceTypeOf(wanted, request.scope)) return undefined;
  const found = request.action.attributes
    .filter(({ type }) => sourceTypeOf(type, request.scope))
    .map((attribute) => instanceOfAttribute(attribute, request.scope).made)
    .filter((instance) => isOfType(instance, wanted));
  if (name === "IsDefined") return flagConstant(found.length > 0);
  return name === "GetCustomAttributes" ? listValue(found) : (found[0] ?? nullConstant);
}
