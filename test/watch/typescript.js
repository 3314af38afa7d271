const imports = `import { Transform, Type } from "class-transformer";
import { ArrayUnique, IsEnum, IsOptional, Length, Max, ValidateIf, ValidateNested } from "class-validator";`;

export const files = {
  "package.json": "{}",
  "tsconfig.json": `{ "compilerOptions": { "experimentalDecorators": true, "target": "es2022" } }`,
  "main.ts": `import { ValidationPipe } from "@nestjs/common";
    import { strict } from "./settings";
    app.useGlobalPipes(new ValidationPipe({ whitelist: true, forbidNonWhitelisted: strict }));`,
  "nest-cli.json": '{ "compilerOptions": { "builder": "tsc" } }',
  "page.ts": `${imports} export class Page { @Max(9) size = 1; } export class Next extends Page { size: number; }`,
  "settings.ts": "export const strict = false;",
  "sizes.ts": "export const unit = 10;",
  "limits.ts": `import { unit } from "./sizes"; export const longest = unit * 2;`,
  "shared.ts": `export * from "./limits"; export * from "./status";`,
  "status.ts": `export enum Status { Open = "open" }`,
  "code.ts": `export const trimmed = ({ value }) => value.trim(); export const when = (name) => (model) => model[name] > 1;`,
  "entity.ts": `${imports} export class Entity { @Max(100) id: number; }`,
  "address.ts": `${imports} export class Address { @Length(1, 9) city: string; hidden?: string; }`,
  "customer.ts": `${imports} import { Entity } from "./entity"; import { longest } from "./shared";
    export class Customer extends Entity { @Length(1, longest) name: string; }`,
  "patch.ts": `import { PartialType } from "@nestjs/mapped-types"; import { Customer } from "./customer";
    export class Patch extends PartialType(Customer) {}`,
  "order.ts": `${imports} import { Address } from "./address"; import { longest, Status } from "./shared"; import { most } from "./later";
    export class Order {
      @IsEnum(Status) status: Status;
      @Max(most) count: number;
      @Max(longest) weight: number;
      @ValidateNested() @Type(() => Address) stops: Address[];
    }`,
  "first.ts": `${imports} import { trimmed, when } from "./code";
    export class First { @Max(3) n: number; @ValidateIf(when("n")) @Transform(trimmed) @Length(1, 2) a: string; }`,
  "second.ts": `${imports} import { when } from "./code";
    export class Second { @Max(3) n: number; @ValidateIf(when("n")) @Length(1, 2) b: string; @ValidateNested() c: Second; }`,
  "search.ts": "export class Search { term: string; }",
  "controller.ts": `import { Body } from "@nestjs/common"; import { Search } from "./search";
    export class Controller { find(@Body() search: string) {} }`,
  "start.ts": `import { NestFactory } from "@nestjs/core"; import { configure } from "./configure"; import { Shop } from "./shop";
    export async function start() { configure(await NestFactory.create(Shop)); }`,
  "configure.ts": `export function configure(app) { app.setGlobalPrefix("api"); }`,
  "shop.ts": `import { Module } from "@nestjs/common"; import { Controller } from "./controller"; import { Orders } from "./orders";
    @Module({ controllers: [Controller, Orders] }) export class Shop {}`,
  "orders.ts": `import { Body, Controller, Post, Put, Query, ValidationPipe } from "@nestjs/common"; import { Order } from "./order";
    import { Checks } from "./checks";
    @Controller("orders") export class Orders {
      constructor(private checks: Checks) {}
      @Post() add(@Body() order: Order) { return this.checks.run(order); }
      @Put() edit(@Body(new ValidationPipe({ skipMissingProperties: true })) order: Order) {}
    }`,
  "checks.ts": `import { plainToInstance } from "class-transformer"; import { validateOrReject } from "class-validator"; import { Order } from "./order";
    import { Alone } from "./alone";
    export class Checks { run(body) { return validateOrReject(plainToInstance(Order, body)); } }`,
  "options.ts": "export const options = { each: false };",
  "reader.ts": `${imports} import { options } from "./options"; export class Reader { @Max(1, options) n: number; }`,
  "lists.ts": `${imports} import { options } from "./options"; const Most = (own) => Max(2, Object.assign({}, own));
    export class Lists { @Most({ each: true }) n: number[]; }`,
  "alone.ts": `${imports} export class Alone { @Max(5) stars: number; }`,
};

/** A file with the text to replace and its replacement, or a new file with its text. */
export const edits = {
  "a rule": ["alone.ts", "(5)", "(7)"],
  "a constant behind a barrel": ["sizes.ts", "10", "11"],
  "a decorator that writes into a constant": ["lists.ts", "assign({}", "assign(options"],
  "a base class": ["entity.ts", "100", "200"],
  "an enum": ["status.ts", '"open"', '"open", Lost = "lost"'],
  "a held model": ["address.ts", "hidden?", "@IsOptional() hidden?"],
  "a holder that looks into what it holds": ["order.ts", "@ValidateNested()", "@ArrayUnique() @ValidateNested()"],
  "a carried function": ["code.ts", "trim()", "trimEnd()"],
  "the first user of a helper": ["first.ts", '@ValidateIf(when("n")) ', ""],
  "a warning": ["second.ts", "@ValidateNested() ", "@IsOptional() "],
  "the global pipe": ["settings.ts", "false", "true"],
  "a route's body": ["controller.ts", "search: string", "search: Search"],
  "the global prefix": ["configure.ts", '"api"', '"v1"'],
  "a module's controllers": ["shop.ts", ", Orders]", "]"],
  "a route's binding": ["orders.ts", "edit(@Body", "edit(@Query"],
  "a service that validates": ["checks.ts", "Order, body", "Alone, body"],
  "the builder": ["nest-cli.json", '"tsc"', '"swc"'],
  "the locked version": ["package.json", "{}", '{ "dependencies": { "class-validator": "0.13.2" } }'],
  "the compiler's options": ["tsconfig.json", '"es2022"', '"es2022",,'],
  "a syntax error": ["entity.ts", "id: number;", "id: number; ("],
  "a missing import arrives": ["later.ts", "export const most = 3;"],
  "a model of a taken name": ["other/address.ts", `${imports} export class Address { @Max(1) floor: number; }`],
};
