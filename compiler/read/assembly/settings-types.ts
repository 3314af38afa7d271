/** The classes that an assembly's code binds configuration to, or takes as options. */
import { optionsMethods, optionsTypes } from "../dotnet/settings-types.js";
import type { Assembly } from "./assembly.js";
import { type Instruction, instructionsOf } from "./il/instructions.js";
import type { Linker } from "./linker.js";
import { type Member, memberAt } from "./metadata/members.js";
import type { Metadata } from "./metadata/metadata.js";
import { type Token, tableOf } from "./metadata/schema.js";
import { signatureAt, typeArgumentsAt, typeAt } from "./metadata/signatures.js";
import type { ClrType } from "./metadata/types.js";

const binder = "Microsoft.Extensions.Configuration.ConfigurationBinder";

export function settingsTypesIn(assembly: Assembly, linker: Linker): string[] {
  if (!assembly.references.some((name) => /^Microsoft\.Extensions\.(?:Options|Configuration)/.test(name))) return [];
  const { metadata } = assembly;
  const namesIn = (type: ClrType): string[] => {
    if (type.kind === "array") return namesIn(type.element);
    if (type.kind !== "named") return [];
    const found = linker.resolve(assembly, type);
    return [...(found && found !== "library" ? [found.name] : []), ...type.arguments.flatMap(namesIn)];
  };
  return [...takenAsOptions(metadata), ...boundIn(metadata)].flatMap(namesIn);
}

function takenAsOptions(metadata: Metadata): ClrType[] {
  const signatures = [...metadata.rows("Field"), ...metadata.rows("MethodDef")].map(({ signature }) =>
    signatureAt(metadata, signature),
  );
  return [
    ...signatures.flatMap(({ result, parameters }) => [result, ...parameters]),
    ...metadata.rows("TypeSpec").map(({ token }) => typeAt(metadata, token)),
    ...metadata.rows("MethodSpec").flatMap((row) => typeArgumentsAt(metadata, row.arguments)),
  ].flatMap(optionsIn);
}

function optionsIn(type: ClrType): ClrType[] {
  if (type.kind !== "named") return [];
  const name = /^Microsoft\.Extensions\.Options\.(\w+)`/.exec(type.name)?.[1];
  return name && optionsTypes.includes(name) ? type.arguments.slice(0, 1) : type.arguments.flatMap(optionsIn);
}

/** A generic method of the user's that binds its type argument is followed to its callers. */
function boundIn(metadata: Metadata): ClrType[] {
  const bodies = metadata
    .rows("MethodDef")
    .map((row) => ({ token: row.token, code: instructionsOf(metadata, row) ?? [] }));
  const wrappers = new Set<Token>();
  const found: ClrType[] = [];
  for (let known = -1; known < wrappers.size; ) {
    known = wrappers.size;
    for (const { token, code } of bodies) {
      for (const type of code.flatMap((_, index) => boundAt(index, code, wrappers, metadata) ?? [])) {
        if (type.kind === "parameter" && type.ofMethod) wrappers.add(token);
        else found.push(type);
      }
    }
  }
  return found;
}

function boundAt(
  index: number,
  code: readonly Instruction[],
  wrappers: ReadonlySet<Token>,
  metadata: Metadata,
): ClrType | undefined {
  const instruction = code[index];
  if (instruction?.operation !== "call") return undefined;
  const { operand } = instruction;
  if (tableOf(operand) === "MethodSpec") {
    const row = metadata.row("MethodSpec", operand);
    const binds = wrappers.has(row.method) || bindsTypeArgument(memberAt(metadata, operand));
    return binds ? typeArgumentsAt(metadata, row.arguments)[0] : undefined;
  }
  if (tableOf(operand) !== "MemberRef" || metadata.row("MemberRef", operand).name !== "Bind") return undefined;
  return memberAt(metadata, operand).owner.name === binder ? typeLeftBy(index - 1, code, metadata) : undefined;
}

function bindsTypeArgument({ owner, name }: Member): boolean {
  if (owner.name === binder) return name === "Get";
  return owner.name.startsWith("Microsoft.Extensions.DependencyInjection.Options") && optionsMethods.includes(name);
}

/** The type of the value that an instruction leaves on the stack. */
function typeLeftBy(index: number, code: readonly Instruction[], metadata: Metadata): ClrType | undefined {
  let at = index;
  while (at >= 0) {
    const { operation, operand } = code[at] ?? {};
    if (operand === undefined) return undefined;
    if (operation === "newobj") return memberAt(metadata, operand).owner;
    if (operation === "box") return typeAt(metadata, operand);
    if (operation === "ldfld" || operation === "ldsfld" || operation === "call") {
      const { result, owner, name } = memberAt(metadata, operand);
      // An object initialiser ends with a setter of the object.
      return name.startsWith("set_") ? owner : result;
    }
    if (operation !== "ldloc") return undefined;
    at = code.slice(0, at).findLastIndex((each) => each.operation === "stloc" && each.operand === operand) - 1;
    while (code[at]?.operation === "nop") at--;
  }
  return undefined;
}
