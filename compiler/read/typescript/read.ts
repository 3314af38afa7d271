/** Finds the classes, works out what their decorators register and which endpoints receive them, and lowers them. */

import { dirname } from "node:path";
import { wholeFile } from "../../diagnostics/index.js";
import { whileReading } from "../../diagnostics/thrown.js";
import { commonFolder } from "../../disk/folders.js";
import type { Program } from "../../model/index.js";
import type { ReadRequest } from "../reader.js";
import { type LoweredWay, mergeWays } from "../variants.js";
import { isAnnotated, lowerAnnotated } from "./annotations/index.js";
import { Carrier } from "./carry/carrier.js";
import { classesIn } from "./discover.js";
import { ProjectEvaluator } from "./evaluate/evaluator.js";
import type { ClassValue } from "./evaluate/values.js";
import { I18nMessages } from "./i18n/index.js";
import { knownLibraries } from "./libraries/index.js";
import { lockedVersions, reportUnfollowedVersions } from "./libraries/releases.js";
import { lowerModels } from "./lower/model.js";
import { Metadata } from "./metadata/metadata.js";
import { constantsBehind, keptDeclarationsIn } from "./named-constants.js";
import { type Way, waysOf } from "./pipes/ways.js";
import { Project } from "./project/project.js";
import { PackageVersions } from "./project/versions.js";
import type { Reading } from "./reading.js";
import { modelsAmong, reportSettings, reportUnreceived, withoutSettings } from "./selection.js";
import { Applications } from "./server/applications.js";
import { endpointsOf } from "./server/endpoints.js";
import { serverFiles } from "./server/files.js";
import { receiversIn } from "./server/receivers.js";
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
  reading.i18n.findSetups(files, reading.evaluator);
  const applications = new Applications(files, reading);
  const allReceivers = receiversIn(files, applications, reading);
  const selected = modelsAmong(classes, allReceivers, new Set(inputs), request, reading);
  const wanted = withoutSettings(selected, allReceivers, files, request, reading);
  const annotated = new Set(wanted.filter((type) => isAnnotated(type, reading)));
  const piped = new Set(wanted.filter((type) => !annotated.has(type)));
  const receivers = allReceivers.filter(({ type }) => piped.has(type));
  const keepsAll = request.selects !== undefined || request.settings.select !== "received";

  const ways = waysOf(keepsAll ? [...piped] : [], receivers, applications, reading);
  const merged = mergeWays(ways.map((way) => lowerWay(way, reading)));
  const annotatedReceivers = allReceivers.filter(({ type }) => annotated.has(type));
  const roots = keepsAll ? [...annotated] : annotatedReceivers.map(({ type }) => type);
  const models = [...(roots.length > 0 ? lowerAnnotated(roots, request, reading) : []), ...merged.models];
  if (wanted.length < selected.length)
    reportSettings(
      selected.filter((type) => !wanted.includes(type)),
      models,
      reading,
    );
  if (!keepsAll) reportUnreceived(wanted, models, reading);

  const folders = [...new Set(merged.models.map(({ source }) => dirname(source.file)))];
  for (const folder of folders) reportUnfollowedVersions(folder, reading.versions, reading.diagnostics);
  return {
    models,
    enums: reading.registry.enums,
    helpers: reading.carrier.helpers,
    endpoints: [...(merged.endpoints ?? []), ...annotatedReceivers.flatMap((each) => endpointsOf(each, reading))],
    constants: constantsBehind(reading.registry.classesOf(models), reading),
    kept: keptDeclarationsIn(reading.evaluator.project),
    lockedVersions: lockedVersions(folders, reading.versions),
  };
}

/** Enums and helpers are the same in every way, and so are left out here. */
function lowerWay({ key, chains, labels, claims, receivers }: Way, reading: Reading): LoweredWay {
  const idOf = (type: ClassValue): string => reading.registry.model(type).id;
  const models = lowerModels(chains, reading.memory.part(key), reading);
  const endpoints = receivers.flatMap((receiver) => endpointsOf(receiver, reading));
  const labelsById = new Map(Array.from(labels, ([type, label]) => [idOf(type), label]));
  return {
    program: { models, enums: [], helpers: [], endpoints },
    claims: new Set(Array.from(claims, idOf)),
    labelOf: (id) => labelsById.get(id) ?? "All",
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
    i18n: new I18nMessages(request),
    registry: new Registry(root, memory, lasting.evaluator.project.kept),
    carrier: new Carrier(lasting.evaluator.project, memory, diagnostics, lasting.versions),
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
