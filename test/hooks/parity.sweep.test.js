import { structuralCases } from "../forms/support/parity.js";
import { caseNames } from "../parity/index.js";
import { testHooksWith } from "./support/parity.js";

testHooksWith(caseNames().filter((name) => !structuralCases.includes(name)));
