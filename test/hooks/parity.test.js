import { structuralCases } from "../forms/support/parity.js";
import { testHooksWith } from "./support/parity.js";

testHooksWith(structuralCases);
