import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, generateAndLoad } from "../support/generate.js";
import { typeErrorsIn } from "../support/type-check.js";
import { projectWith } from "./reading.js";

const types = `
  export class Owner { @v.IsString() name: string; @v.IsOptional() age?: number }
  class Pet { static kinds = 2; private chip: string; name: string; legs: number = 4; feed() {} }
  enum Tone { Warm = "warm", Cold = "cold" }
  interface Stamped { at: Date }
  interface Note extends Stamped { text: string; tone?: Tone; "reply-to": string | null }
  interface Page<T> { items: T[] }
  interface Tree { children: Tree[] }
  interface Foreign extends NotInTheProject { id: number }
  interface Wide { ${Array.from({ length: 41 }, (_, index) => `m${index}: number`).join(";")} }
  interface Vault { key: "k" }
  type Id = string & { readonly brand: "Id" };`;

const spellings = [
  ["Lowercase<string>", "string"],
  ["`id-${number}`", "string"],
  ["Id", "string"],
  ["{ from: number; to?: number }", "{ from: number; to?: number }"],
  ["{ a: 1 } | string | null", "{ a: 1 } | string | null"],
  ["Note", '{ at: string; text: string; tone?: "warm" | "cold"; "reply-to": string | null }'],
  ["Stamped[]", "{ at: string }[]"],
  ["Stamped & { by: string }", "{ at: string; by: string }"],
  ["Page<Stamped>", "{ items: { at: string }[] }"],
  ["Pet", "{ name: string; legs?: number }"],
  ["[number, string?, ...boolean[]]", "[number, string?, ...boolean[]]"],
  ["readonly [lat: number, lon: number]", "[number, number]"],
  ["Record<string, Stamped>", "{ [key: string]: { at: string } }"],
  ["{ [name: string]: number }", "{ [key: string]: number }"],
  ["{ [tone in Tone]?: number }", "{ warm?: number; cold?: number }"],
  ["Partial<Owner>", "{ name?: string; age?: number }"],
  ['Required<Pick<Owner, "age">>', "{ age: number }"],
  ['Omit<Note, "tone" | "reply-to" | keyof Stamped>', "{ text: string }"],
  ['Note["text"]', "string"],
  ["Exclude<Tone, Tone.Cold>", '"warm"'],
  ["Tree", "{ children: unknown[] }"],
  ["Foreign", "{ id: number; [key: string]: unknown }"],
  ["Wide", "unknown"],
  ["{ id: number; wide: Wide }", "{ id: number; wide: unknown }"],
  ['Pick<Wide, "m3">', "{ m3: number }"],
  ["Vault", "unknown"],
  ["any", "unknown"],
];

const source = `${types}
  export class Filter {
    ${spellings.map(([written], index) => `@v.IsDefined() f${index}: ${written};`).join("\n")}
    @v.IsArray() @t.Type(() => Owner) owners: Owner[];
  }
  export class Channel { @v.IsIn(["mail", "locker"]) kind: "mail" | "locker" }
  export class ByMail { @v.IsEmail() address: string }
  export class ByLocker { @v.IsString() box: string }
  const discriminator = { property: "kind", subTypes: [{ name: "mail", value: ByMail }, { name: "locker", value: ByLocker }] };
  export class Delivery {
    @v.ValidateNested() @t.Type(() => Channel, { discriminator }) channel: ByMail | ByLocker;
    @v.IsOptional() @v.ValidateNested({ each: true }) @t.Type(() => Channel, { discriminator }) others?: Channel[];
  }`;

const payments = `using System.ComponentModel.DataAnnotations; using System.Text.Json.Serialization;
  [JsonDerivedType(typeof(Card), "card"), JsonDerivedType(typeof(Cheque), "cheque")] public abstract class Payment { }
  public class Card : Payment { [Required] public string Number { get; set; } }
  public class Cheque : Payment { [Required] public string Bank { get; set; } }
  public class Sale { [Required] public Payment Payment { get; set; } }`;

const cwd = projectWith({ "dto.ts": source, "Sale.cs": payments });
const { out } = await generateAndLoad({ cwd, inputs: ["dto.ts", "Sale.cs"], keepOnServer: ["Vault"] });
const declarations = readFileSync(join(out, "js/models/Filter.d.ts"), "utf8");

test.each(spellings.map((pair, index) => [...pair, index]))("%s is declared as %s", (_written, declared, index) => {
  expect(declarations).toContain(`  f${index}: ${declared};\n`);
});

test("a class that is only cast to has the type of its model", () => {
  expect(declarations).toContain("  owners: Owner[];\n");
});

test("discriminated unions narrow", () => {
  const usage = `import type { Card, Delivery, Sale } from "./js/index.js";
    export const good: Delivery = { channel: { kind: "locker", box: "A4" }, others: [{ kind: "mail", address: "a" }] };
    // @ts-expect-error
    export const noTag: Delivery = { channel: { box: "A4" } };
    // @ts-expect-error
    export const onlyTag: Delivery = { channel: { kind: "locker" } };
    export const placeOf = ({ channel }: Delivery): string => (channel.kind === "locker" ? channel.box : channel.address);
    export const numberOf = ({ payment }: Sale): string => (payment.$type === "card" ? payment.number : "");
    export const saleBy = (card: Card): Sale => ({ payment: card });`;
  expect(typeErrorsIn(folderWith({ "usage.ts": usage }, out))).toEqual([]);
});
