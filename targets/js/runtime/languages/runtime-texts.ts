import { mismatches } from "../dotnet/mismatches.js";
import { pipeTexts } from "../nest/pipe.js";
import { validationTexts } from "../validate.js";

/** The tables of the messages that live in the runtime, by the servers whose validators show them. */
export const runtimeTexts: Readonly<Record<"all" | "dotnet" | "nest", Record<string, string>>> = {
  all: validationTexts,
  dotnet: mismatches,
  nest: pipeTexts,
};
