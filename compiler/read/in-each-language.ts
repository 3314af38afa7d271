import type { Message, Program } from "../model/index.js";
import { mapTexts, textsIn, withTranslations } from "../model/texts.js";
import { nodesIn } from "../model/walk.js";
import type { ReadRequest } from "./reader.js";

/**
 * Lowers the server once for each language, as it would answer a request in that culture, and adds the texts of the
 * others to the first program. So no part of a reader need know of more than one language.
 */
export function inEachLanguage(request: ReadRequest, lower: (request: ReadRequest) => Program): Program {
  const others = request.languages?.slice(1) ?? [];
  return others.reduce((program, language) => {
    const texts = textsIn(lower({ ...request, languages: [language] }));
    const worded = new Map(texts.flatMap(({ id, text }) => (canJoin(text, program) ? [[id, text]] : [])));
    return mapTexts(program, (text, { id }) =>
      withTranslations(text, { ...text.translations, [language.name]: (worded.get(id) ?? text).parts }),
    );
  }, lower(request));
}

/** A text may be computed by a helper that only its own program has. */
function canJoin({ parts }: Message, { helpers }: Program): boolean {
  return nodesIn([{ kind: "text", parts }]).every(
    (node) => node.kind !== "helper" || helpers.some(({ id }) => id === node.id),
  );
}
