import { structuralCases, testFormsWith } from "./support/parity.js";

testFormsWith(structuralCases);
