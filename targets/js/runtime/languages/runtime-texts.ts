import { mismatches } from "../dotnet/mismatches.js";
import { pipeTexts } from "../nest/pipe.js";
import { requestTexts } from "../request-texts.js";
import { validationTexts } from "../validate.js";

/** The tables of the messages that live in the runtime, by the servers whose validators show them. */
export const runtimeTexts: Readonly<Record<"all" | "forms" | "dotnet" | "nest", Record<string, string>>> = {
  all: validationTexts,
  forms: requestTexts,
  dotnet: mismatches,
  nest: pipeTexts,
};
