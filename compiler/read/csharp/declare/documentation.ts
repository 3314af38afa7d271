import type { SourceFile } from "../text/source-file.js";

const entities: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** The `<summary>` of the documentation comment before an offset. */
export function summaryOf(file: SourceFile, offset: number): string | undefined {
  return plainText(/<summary>([\s\S]*?)<\/summary>/.exec(documentationBefore(file, offset))?.[1]);
}

/** A record's `<param>` describes the property as well. */
export function parameterSummaryOf(file: SourceFile, offset: number, name: string): string | undefined {
  const parameters = documentationBefore(file, offset).matchAll(/<param\s+name="([^"]*)"\s*>([\s\S]*?)<\/param>/g);
  return plainText([...parameters].find((parameter) => parameter[1] === name)?.[2]);
}

function documentationBefore({ text, code }: SourceFile, offset: number): string {
  let start = offset;
  while (code.charCodeAt(start - 1) <= 0x20) start--;
  const trivia = text.slice(start, offset);
  return trivia.includes("<") ? (trivia.match(/(?<=\/\/\/|^[ \t]*\/?\*+).*/gm)?.join("\n") ?? "") : "";
}

function plainText(xml: string | undefined): string | undefined {
  const text = xml
    ?.replace(/<\w+\s+(?:cref|name|langword|href)="(?:\w:)?([^"]*)"\s*\/>/g, "$1")
    .replace(/<\/?(?:para|br|item)\b[^<>]*>/g, " ")
    .replace(/<[^<>]*>/g, "")
    .replace(/&(lt|gt|amp|quot|apos);/g, (entity, name: string) => entities[name] ?? entity);
  return text?.replace(/\s+/g, " ").trim() || undefined;
}
