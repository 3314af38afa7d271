/** Finds the classes, works out what their decorators register and which pipe receives them, and lowers them. */

import { dirname } from "node:path";
import { wholeFile } from "../../diagnostics/index.js";
import { whileReading } from "../../diagnostics/thrown.js";
import type { Program } from "../../model/index.js";
import { commonFolder } from "../folders.js";
import type { ReadRequest } from "../reader.js";
import { isAnnotated, lowerAnnotated } from "./annotations/index.js";
import { Carrier } from "./carry/carrier.js";
import { classesIn, isModel } from "./discover.js";
import { ProjectEvaluator } from "./evaluate/evaluator.js";
import { knownLibraries } from "./libraries/index.js";
import { lockedVersions, reportUnfollowedVersions } from "./libraries/releases.js";
import { lowerModels } from "./lower/model.js";
import { Metadata } from "./metadata/metadata.js";
import { assignPipes } from "./pipes/assign.js";
import { globalPipesIn, routesIn, serverFiles } from "./pipes/search.js";
import { Project } from "./project/project.js";
import { PackageVersions } from "./project/versions.js";
import type { Reading } from "./reading.js";
import { TypeResolver } from "./types/declared-type.js";
import { Registry } from "./types/registry.js";

export function readProject(request: ReadRequest): Program {
  const reading = startReading(request);
  const { tsconfigs } = reading.evaluator.project;
  const inputs = [...new Set(request.files.flatMap((file) => (file.endsWith(".json") ? tsconfigs.list(file) : file)))];
  const classes = inputs.flatMap((file, index) => {
    request.onProgress(index + 1, inputs.length);
    return whileReading(wholeFile(file), () => classesIn(file, reading));
  });

  const files = serverFiles(inputs, request.sources);
  const routes = files.flatMap((file) => routesIn(file, reading));
  const globalPipes = files.flatMap((file) => globalPipesIn(file, reading));
  const bodies = new Set(routes.filter(({ isBody }) => isBody).map(({ type }) => type));
  const wanted = classes.filter((type) =>
    whileReading(reading.registry.model(type).source, () => isModel(type, bodies, request, reading)),
  );

  const annotated = new Set(wanted.filter((type) => isAnnotated(type, reading)));
  const piped = wanted.filter((type) => !annotated.has(type));
  const models = [
    ...(annotated.size > 0 ? lowerAnnotated([...annotated], request, reading) : []),
    ...lowerModels(assignPipes(piped, { routes, globalPipes }, reading), reading),
  ];
  const folders = [...new Set(piped.map((type) => dirname(reading.registry.model(type).source.file)))];
  for (const folder of folders) reportUnfollowedVersions(folder, reading.versions, reading.diagnostics);
  return {
    models,
    enums: reading.registry.enums,
    helpers: reading.carrier.helpers,
    lockedVersions: lockedVersions(folders, reading.versions),
  };
}

function startReading(request: ReadRequest): Reading {
  const { settings, diagnostics, files } = request;
  // A tsconfig among the inputs governs the files that it lists.
  const configs = files.filter((file) => file.endsWith(".json"));
  const lasting = request.memory.recall("project", configs, () => openProject(request));
  lasting.evaluator.project.forgetEdited();
  const root = commonFolder(files.map((file) => dirname(file)));
  const memory = request.memory.part("lowering", root);
  return {
    ...lasting,
    settings,
    diagnostics,
    memory,
    registry: new Registry(root, memory),
    carrier: new Carrier(new Set(settings.keepOnServer), memory, diagnostics, lasting.versions),
  };
}

/** The parts that outlast a run. They keep what they know by syntax node, which an edit replaces. */
function openProject(
  request: ReadRequest,
): Pick<Reading, "evaluator" | "metadata" | "types" | "versions" | "typeFunctions"> {
  const versions = new PackageVersions(request.sources);
  const evaluator = new ProjectEvaluator(new Project(request), knownLibraries(request.sources, versions));
  return {
    evaluator,
    metadata: new Metadata(),
    types: new TypeResolver(evaluator),
    versions,
    typeFunctions: new WeakMap(),
  };
}
