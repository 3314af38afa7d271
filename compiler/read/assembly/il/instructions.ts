/** Decodes a method's body (ECMA-335, II.25.4 and partition III). */
import { type Bytes, damaged } from "../metadata/bytes.js";
import type { Metadata, Row } from "../metadata/metadata.js";

/** The short forms of an instruction are one operation here. So are `nop` and the prefixes. `other` is not followed. */
export type Operation =
  | ("nop" | "dup" | "pop" | "ret" | "br" | "brtrue" | "add" | "other")
  | ("ldarg" | "ldloc" | "ldloca" | "stloc" | "ldfld" | "ldflda" | "ldsfld" | "stfld" | "stind" | "initobj")
  | ("ldnull" | "ldc" | "ldstr" | "ldtoken" | "conv" | "conv.u" | "box" | "castclass")
  | ("call" | "newobj" | "newarr" | "ldelema" | "stelem");

export interface Instruction {
  /** From the start of the code. A jump counts from that of the next instruction. */
  readonly offset: number;
  readonly operation: Operation;
  /** An index, a token, a jump's distance, or a real constant; 0 where there is none. */
  readonly operand: number;
  /** The constant of an `ldc`, if it is whole. */
  readonly integer?: bigint;
}

/** `index` is the opcode's distance from the first of its row. The others are read from the code. */
type Operand = "none" | "index" | "u1" | "u2" | "u4" | "i1" | "i4" | "i8" | "r4" | "r8" | "switch";

/** The first opcode, the last, and what they are. Two-byte opcodes start at 0xfe00. Others have no operand. */
// biome-ignore format: a table
const opcodes: readonly (readonly [number, number, Operation, Operand])[] = [
  [0x00, 0x00, "nop", "none"], [0x02, 0x05, "ldarg", "index"], [0x06, 0x09, "ldloc", "index"],
  [0x0a, 0x0d, "stloc", "index"], [0x0e, 0x0e, "ldarg", "u1"], [0x0f, 0x10, "other", "u1"], [0x11, 0x11, "ldloc", "u1"],
  [0x12, 0x12, "ldloca", "u1"], [0x13, 0x13, "stloc", "u1"], [0x14, 0x14, "ldnull", "none"], [0x15, 0x1e, "ldc", "index"],
  [0x1f, 0x1f, "ldc", "i1"], [0x20, 0x20, "ldc", "i4"], [0x21, 0x21, "ldc", "i8"], [0x22, 0x22, "ldc", "r4"],
  [0x23, 0x23, "ldc", "r8"], [0x25, 0x25, "dup", "none"], [0x26, 0x26, "pop", "none"], [0x27, 0x27, "other", "u4"],
  [0x28, 0x28, "call", "u4"], [0x29, 0x29, "other", "u4"], [0x2a, 0x2a, "ret", "none"], [0x2b, 0x2b, "br", "u1"],
  [0x2d, 0x2d, "brtrue", "u1"], [0x3a, 0x3a, "brtrue", "u4"],
  [0x2c, 0x37, "other", "u1"], [0x38, 0x38, "br", "u4"], [0x39, 0x44, "other", "u4"], [0x45, 0x45, "other", "switch"],
  [0x51, 0x57, "stind", "none"], [0x58, 0x58, "add", "none"], [0x6a, 0x6c, "conv", "none"], [0x6e, 0x6e, "conv.u", "none"],
  [0x6f, 0x6f, "call", "u4"], [0x70, 0x71, "other", "u4"], [0x72, 0x72, "ldstr", "u4"], [0x73, 0x73, "newobj", "u4"],
  [0x74, 0x74, "castclass", "u4"], [0x75, 0x75, "other", "u4"], [0x79, 0x79, "other", "u4"], [0x7b, 0x7b, "ldfld", "u4"],
  [0x7c, 0x7c, "ldflda", "u4"], [0x7d, 0x7d, "stfld", "u4"], [0x7e, 0x7e, "ldsfld", "u4"], [0x7f, 0x80, "other", "u4"],
  [0x81, 0x81, "stind", "u4"], [0x8c, 0x8c, "box", "u4"], [0x8d, 0x8d, "newarr", "u4"], [0x8f, 0x8f, "ldelema", "u4"],
  [0x9b, 0xa2, "stelem", "none"], [0xa3, 0xa3, "other", "u4"], [0xa4, 0xa4, "stelem", "u4"], [0xa5, 0xa5, "other", "u4"],
  [0xc2, 0xc2, "other", "u4"], [0xc6, 0xc6, "other", "u4"], [0xd0, 0xd0, "ldtoken", "u4"], [0xdd, 0xdd, "other", "u4"],
  [0xde, 0xde, "other", "u1"], [0xfe06, 0xfe07, "other", "u4"], [0xfe09, 0xfe0e, "other", "u2"],
  [0xfe12, 0xfe12, "other", "u1"], [0xfe14, 0xfe14, "nop", "none"], [0xfe15, 0xfe15, "initobj", "u4"],
  [0xfe16, 0xfe16, "nop", "u4"], [0xfe19, 0xfe19, "other", "u1"], [0xfe1c, 0xfe1c, "other", "u4"],
];

const widths = { u1: 1, u2: 2, u4: 4, i1: 1, i4: 4, i8: 8, r4: 4, r8: 8 } as const;
const format = { mask: 0x3, tiny: 0x2, fat: 0x3 };
const nativeCode = 0x3;

/** Gives nothing for a method that has no IL, such as an abstract one. */
export function instructionsOf(metadata: Metadata, method: Row<"MethodDef">): Instruction[] | undefined {
  if (method.address === 0 || method.codeFlags & nativeCode) return undefined;
  const code = codeOf(metadata.image.at(method.address));
  const instructions: Instruction[] = [];
  while (code.remaining > 0) instructions.push({ offset: code.position, ...readInstruction(code) });
  return instructions;
}

function codeOf(body: Bytes): Bytes {
  const first = body.unsigned(1);
  if ((first & format.mask) === format.tiny) return body.take(first >>> 2);
  if ((first & format.mask) !== format.fat) damaged("a method's body has no header");
  return body.at((body.unsigned(1) >>> 4) * 4, body.at(4).unsigned(4));
}

function readInstruction(code: Bytes): Omit<Instruction, "offset"> {
  const opcode = code.eat(0xfe) ? 0xfe00 + code.unsigned(1) : code.unsigned(1);
  const [first, , operation, operand] = opcodes.find(([from, to]) => from <= opcode && opcode <= to) ?? [
    0,
    0,
    "other",
    "none",
  ];
  switch (operand) {
    case "none":
      return { operation, operand: 0 };
    case "index":
      // The constants count from -1.
      return {
        operation,
        operand: opcode - first,
        ...(operation === "ldc" && { integer: BigInt(opcode - first - 1) }),
      };
    case "u1":
    case "u2":
    case "u4":
      return { operation, operand: code.unsigned(widths[operand]) };
    case "i1":
    case "i4":
    case "i8":
      return { operation, operand: 0, integer: code.integer(widths[operand]) };
    case "r4":
    case "r8":
      return { operation, operand: code.real(widths[operand]) };
    case "switch":
      code.skip(code.unsigned(4) * 4);
      return { operation, operand: 0 };
  }
}
