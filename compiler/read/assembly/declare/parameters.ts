import type { Initializer, Parameter } from "../../dotnet/declarations.js";
import { compilerServices } from "../assembly.js";
import { decimalFromParts } from "../il/intrinsics.js";
import type { Row } from "../metadata/metadata.js";
import type { Token } from "../metadata/schema.js";
import { signatureAt } from "../metadata/signatures.js";
import { type ClrType, nullableOf } from "../metadata/types.js";
import { argumentsOf, readDeclared } from "./attributes.js";
import { constantOf, unknownConstant } from "./constants.js";
import { referenceTo } from "./references.js";
import type { Site } from "./site.js";

const paramsMarks = ["System.ParamArrayAttribute", `${compilerServices}.ParamCollectionAttribute`];

export function readParameters(outer: Site, method: Row<"MethodDef">): Parameter[] {
  const site = { ...outer, method: method.token };
  const rows = new Map(site.metadata.members("MethodDef", method.token, "Param").map((row) => [row.sequence, row]));
  return signatureAt(site.metadata, method.signature).parameters.map((type, index) => {
    // A parameter needs no row of its own. The row with the number 0 is the result's.
    const row = rows.get(index + 1) ?? { token: 0, name: `arg${index}` };
    const defaultValue = defaultOf(site, row.token, type);
    return {
      ...readDeclared(site, row),
      type: referenceTo(site, type, row.token),
      ...(defaultValue && { defaultValue }),
      isParams: paramsMarks.some((name) => site.assembly.attribute(row.token, name)),
    };
  });
}

/** The Constant table has no place for decimals and dates, which compilers put into attributes. */
function defaultOf(site: Site, parameter: Token, type: ClrType): Initializer | undefined {
  const wrapped = nullableOf(type);
  const stored = constantOf(site, parameter, wrapped ?? type);
  if (stored)
    return stored.kind === "null" && type.kind === "named" && type.isValue && !wrapped ? { kind: "default" } : stored;
  if (site.assembly.attribute(parameter, `${compilerServices}.DateTimeConstantAttribute`)) return unknownConstant;

  const decimal = site.assembly.attribute(parameter, `${compilerServices}.DecimalConstantAttribute`);
  if (!decimal) return undefined;
  const [scale = -1n, sign, ...words] = argumentsOf(site, decimal).values.flatMap((part) =>
    part.kind === "number" && /^-?\d+$/.test(part.text) ? [BigInt(part.text)] : [],
  );
  return decimalFromParts(words, sign !== 0n, scale) ?? unknownConstant;
}
