/** The members of `Path` that take a file's name apart. */
import { binary, call, constant } from "../../../../model/build.js";
import type { Builtin } from "../../../../model/index.js";
import { asDatum } from "../core/choices.js";
import { certain, datum } from "../core/values.js";
import { lifted } from "../meaning/conversions.js";
import { computed, type Meaning, type Row } from "./rows.js";

/** Each gives null for null. */
function partOfPath(builtin: Builtin): Meaning {
  return (frame, path) => lifted([asDatum(path)], frame, (_, sure) => certain("string", call(builtin, sure.code)));
}

export const paths: Row[] = computed({
  "static Path.GetFileName(string?): string": partOfPath("pathFileName"),
  "static Path.GetFileNameWithoutExtension(string?): string": partOfPath("pathStem"),
  "static Path.GetExtension(string?): string": partOfPath("pathExtension"),
  "static Path.HasExtension(string?): bool": (frame, path) =>
    lifted(
      [asDatum(path)],
      frame,
      (_, sure) => datum("bool", binary(call("pathExtension", sure.code), "!==", constant(""))),
      datum("bool", constant(false)),
    ),
});
