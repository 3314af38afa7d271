/** What rules may read of an uploaded file. */

import { call, member } from "../../../../model/build.js";
import { dereferenced } from "../core/choices.js";
import { global } from "../core/logic.js";
import { certain, type Value } from "../core/values.js";

type FileMember = readonly [property: "name" | "type" | "size", type: "string" | "long" | "int"];

const fileMembers: ReadonlyMap<string, FileMember> = new Map<string, FileMember>([
  ["IFormFile.FileName", ["name", "string"]],
  ["IFormFile.ContentType", ["type", "string"]],
  ["IFormFile.Length", ["size", "long"]],
  ["HttpPostedFileBase.FileName", ["name", "string"]],
  ["HttpPostedFileBase.ContentType", ["type", "string"]],
  ["HttpPostedFileBase.ContentLength", ["size", "int"]],
  ["IBrowserFile.Size", ["size", "long"]],
]);

export function readFileMember(file: Value, name: string): Value | undefined {
  if (file.kind !== "datum" || file.type.kind !== "opaque") return undefined;
  const found = fileMembers.get(`${file.type.fileClass}.${name}`);
  if (!found) return undefined;
  const [property, type] = found;
  const code = member(dereferenced(file).code, property);
  return certain(type, type === "int" ? call(global("Number"), code) : code);
}
