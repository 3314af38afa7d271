import type { XmlElement } from "@rgrove/parse-xml";
import type { SourcePosition } from "../../../../model/index.js";
import { elementsOf, type Reading, readXml } from "../xml.js";

/** An element of a project file, or what a directive of a file-based app stands for. */
export interface ProjectElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly ProjectElement[];
  readonly text: string;
  readonly file: string;
  position(): SourcePosition;
}

/** Text that rulecast cannot evaluate. It is reported only if a value that is needed depends on it. */
export interface Unevaluated {
  readonly text: string;
  readonly element: ProjectElement;
}

export function readProjectFile(file: string, reading: Reading): ProjectElement | undefined {
  const root = readXml(file, reading);
  return root && fromXml(root, file, reading.sources.read(file) ?? "");
}

function fromXml(element: XmlElement, file: string, text: string): ProjectElement {
  let children: ProjectElement[] | undefined;
  return {
    name: element.name,
    attributes: element.attributes,
    get children() {
      children ??= elementsOf(element).map((child) => fromXml(child, file, text));
      return children;
    },
    get text() {
      return element.text.trim();
    },
    file,
    position: () => positionAt(file, text, element.start),
  };
}

export function positionAt(file: string, text: string, offset: number): SourcePosition {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
