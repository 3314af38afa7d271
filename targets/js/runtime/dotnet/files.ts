// Uploaded files, as the server finds them in a browser's multipart body.
import { isFile } from "../json.js";
import type { Converter } from "../report.js";

export interface UploadedFile {
  readonly name: string;
  readonly type: string;
  readonly size: bigint;
}

/** An empty file input is posted as a file without a name. That and any text are no file to the server. */
function uploadsIn(json: unknown): UploadedFile[] {
  const files = [json].flat().filter(isFile);
  return files.map(asUploaded).filter(({ name }) => name !== "");
}

function asUploaded(file: Blob & { readonly name?: string }): UploadedFile {
  return {
    // The browser escapes these three in the header, and the server leaves them so.
    name: (file.name ?? "blob").replace(/["\r\n]/g, encodeURIComponent),
    type: file.type || "application/octet-stream",
    size: BigInt(file.size),
  };
}

export function uploadedFile(json: unknown): UploadedFile | null {
  return uploadsIn(json)[0] ?? null;
}

/** Without a file, the member keeps its `initial` value. */
export function uploadedFiles(initial: [] | null | undefined): Converter<UploadedFile[] | null | undefined> {
  return (json) => {
    const files = uploadsIn(json);
    return files.length > 0 ? files : initial;
  };
}
