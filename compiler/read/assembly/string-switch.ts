/** Reads the tables that a library keeps as code: `key switch { "a" => "b", ... }`. */
import type { Assembly } from "./assembly.js";
import { instructionsOf } from "./il/instructions.js";
import type { Token } from "./metadata/schema.js";

/** However the compiler narrows the search, each arm ends in comparing the key and jumping to its text. */
export function stringSwitchOf({ metadata }: Assembly, type: Token, methodName: string): Map<string, string> {
  const method = metadata.members("TypeDef", type, "MethodDef").find(({ name }) => name === methodName);
  const code = (method && instructionsOf(metadata, method)) ?? [];
  const arms = code.flatMap((key, index) => {
    const [comparison, jump, next] = code.slice(index + 1, index + 4);
    if (key.operation !== "ldstr" || comparison?.operation !== "call" || jump?.operation !== "brtrue" || !next)
      return [];
    const text = code.find(({ offset }) => offset === next.offset + jump.operand);
    return text?.operation === "ldstr"
      ? [[metadata.userString(key.operand), metadata.userString(text.operand)] as const]
      : [];
  });
  return new Map(arms);
}

/** The value of a `const string`. */
export function stringConstantOf({ metadata }: Assembly, type: Token, fieldName: string): string | undefined {
  const field = metadata.members("TypeDef", type, "Field").find(({ name }) => name === fieldName);
  const [constant] = field ? metadata.ownedBy("Constant", field.token) : [];
  return constant && metadata.blob(constant.value).text("utf16le");
}
