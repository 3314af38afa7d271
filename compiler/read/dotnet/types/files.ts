import { serverOnly } from "../../../diagnostics/index.js";
import { simpleName } from "../names.js";
import type { ListType, OpaqueType } from "./member-type.js";

const formFile = "Microsoft.AspNetCore.Http.IFormFile";
const fileClasses = [formFile, "Microsoft.AspNetCore.Components.Forms.IBrowserFile", "System.Web.HttpPostedFileBase"];

export const fileCollection = "IFormFileCollection";

/** The type with this full name, if it is a file or the framework's collection of them. */
export function uploadNamed(name: string): OpaqueType | (ListType & { readonly item: OpaqueType }) | undefined {
  if (name === `Microsoft.AspNetCore.Http.${fileCollection}`) {
    return { kind: "list", item: fileType(formFile), collection: "list", nullable: true };
  }
  return fileClasses.includes(name) ? fileType(name) : undefined;
}

function fileType(name: string): OpaqueType {
  const reason = serverOnly("file-rule");
  return { kind: "opaque", nullable: true, reason, mayBeText: false, fileClass: simpleName(name) };
}
