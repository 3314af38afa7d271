import { describe } from "vitest";
import { testNest } from "./nest.js";

describe("NestJS 12 as ES modules", () => testNest(12, "module"));
