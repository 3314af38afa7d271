import { removeScratchFolders } from "./generate.js";

// Before a run, not after it: what a failed test generated is there to be read.
export const setup = removeScratchFolders;
