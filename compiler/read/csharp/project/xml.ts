import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import type { ReadRequest } from "../../reader.js";

export type Reading = Pick<ReadRequest, "sources" | "diagnostics" | "settings">;

/** The root element of a file. One that is malformed is reported, and has none. */
export function readXml(file: string, { sources, diagnostics }: Reading): XmlElement | undefined {
  const text = sources.read(file);
  try {
    return text === undefined ? undefined : (parseXml(text, { includeOffsets: true }).root ?? undefined);
  } catch (error) {
    // The parser recurses, so elements nested beyond all reason end in a RangeError.
    const { line, column } = error instanceof XmlError ? error : { line: 0, column: 0 };
    const reason = error instanceof XmlError ? error.message.replace(/ \(line [\s\S]*/, "") : "It is nested too deeply";
    diagnostics.report("project-malformed", { file, line, column }, { reason });
    return undefined;
  }
}

export function elementsOf(parent: XmlElement): XmlElement[] {
  return parent.children.filter((child) => child instanceof XmlElement);
}
