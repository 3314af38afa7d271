import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildFixtures, digestFile, digestOfSources, fixture, fixtureNames } from "./fixtures.js";

const built = await buildFixtures();
for (const name of fixtureNames) cpSync(join(built, name), fixture(name));
writeFileSync(digestFile, digestOfSources());
