import { describe } from "vitest";
import { testAspNet } from "./aspnet.js";
import { testNest } from "./nest.js";

describe("ASP.NET Core 8, without nullable annotations and implicit usings", () => testAspNet(8, false));
describe("ASP.NET Core 9", () => testAspNet(9, true));
describe("ASP.NET Core 11, without nullable annotations and implicit usings", () => testAspNet(11, false));
describe("NestJS 11 as CommonJS", () => testNest(11, "commonjs"));
describe("NestJS 11 as ES modules", () => testNest(11, "module"));
describe("NestJS 12 as CommonJS", () => testNest(12, "commonjs"));
