// These need neither .NET nor a browser, but take too long for `npm test`.
import { caseNames } from "../parity/index.js";
import { structuralCases, testFormsWith } from "./support/parity.js";

testFormsWith(caseNames().filter((name) => !structuralCases.includes(name)));
