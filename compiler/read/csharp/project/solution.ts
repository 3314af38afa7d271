import { dirname } from "node:path";
import type { XmlElement } from "@rgrove/parse-xml";
import { resolveWritten } from "./paths.js";
import { elementsOf, type Reading, readXml } from "./xml.js";

/** The paths of the C#, Visual Basic and F# projects in a `.sln` or `.slnx` file. */
export function projectsOfSolution(path: string, reading: Reading): string[] {
  const written = /x$/i.test(path)
    ? listedInXml(readXml(path, reading))
    : listedInText(reading.sources.read(path) ?? "");
  return written
    .filter((project) => /\.(?:cs|vb|fs)proj$/i.test(project))
    .map((project) => resolveWritten(dirname(path), project));
}

function listedInText(text: string): string[] {
  return Array.from(text.matchAll(/^\s*Project\("[^"]*"\)\s*=\s*"[^"]*"\s*,\s*"([^"]*)"/gm), ([, path = ""]) => path);
}

function listedInXml(root: XmlElement | undefined): string[] {
  const entries = root
    ? elementsOf(root).flatMap((entry) => (entry.name === "Folder" ? elementsOf(entry) : entry))
    : [];
  return entries.flatMap(({ name, attributes }) => (name === "Project" && attributes["Path"]) || []);
}
