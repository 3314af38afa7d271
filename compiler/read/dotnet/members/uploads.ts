/** Minimal APIs find the files of a list in one of three ways, by the type that it is declared with. */
import { serverOnly } from "../../../diagnostics/index.js";
import type { Context } from "../context.js";
import { simpleName } from "../names.js";
import { fileCollection } from "../types/files.js";
import { innermost, isFile, isFileList } from "../types/member-type.js";
import type { Member } from "./member.js";

export function withMappedFiles(member: Member, siblings: readonly Member[], { server }: Context): Member {
  const { type, declaredType } = member;
  if (!server.mapsForms || !isFileList(type)) return member;
  const className = declaredType.kind === "array" ? undefined : simpleName(declaredType.name);
  if (className !== fileCollection && className !== "IReadOnlyList") return { ...member, indexesFiles: true };

  const mayHoldFiles = (other: Member): boolean =>
    other !== member && (isFile(innermost(other.type)) || innermost(other.type).kind === "model");
  const takesOthers = className === fileCollection && siblings.some(mayHoldFiles);
  const doubt = member.doubt ?? (takesOthers ? serverOnly("file-collection", { member: member.name }) : undefined);
  return { ...member, initial: { kind: "new" }, doubt };
}
