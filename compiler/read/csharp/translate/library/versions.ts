/** The members of `Version`. */
import { call, constant } from "../../../../model/build.js";
import { codeOf } from "../core/choices.js";
import { tryCreated } from "./addresses.js";
import { computed, plain, type Row } from "./rows.js";

export const versions: Row[] = [
  ...computed({
    "static Version.TryParse(string?, out)": (frame, text, out) =>
      tryCreated(call("tryParseVersion", codeOf(text)), "Version", out, frame),
  }),
  ...["Major", "Minor", "Build", "Revision"].flatMap((name, index) =>
    plain({ [`Version.${name}: int`]: (version) => call("versionPart", version, constant(index)) }),
  ),
];
