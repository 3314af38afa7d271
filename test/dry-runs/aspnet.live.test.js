import { describe } from "vitest";
import { testAspNet } from "./aspnet.js";

describe("ASP.NET Core 10", () => testAspNet(10, true));
