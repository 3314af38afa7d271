/** The last look at a program for what must not reach the browser unseen. */
import type { ReadConfig } from "../../config/config.js";
import type { ConfigContext } from "../../config/context.js";
import type { Field, KeptString, Named, Program, SourcePosition } from "../../model/index.js";
import { KeptNames } from "../../read/kept-names.js";
import { signOfCredential } from "./credentials.js";
import { initialValuesOf, stringsOf, WrittenValues, writtenAmong } from "./written-values.js";

/** Shorter strings turn up by chance: in a comment, which is only lost, and in the rest, which is warned of. */
const shortest = { inComment: 4, elsewhere: 8 };

/** Removes the comments that quote a kept string. */
export function withoutKeptComments(program: Program): Program {
  const strings = (program.kept?.strings ?? [])
    .map(({ value }) => value.trim().replace(/\s+/g, " "))
    .filter(({ length }) => length >= shortest.inComment);
  if (strings.length === 0) return program;
  const quotesOne = (text: string | undefined): boolean =>
    text !== undefined && strings.some((each) => text.includes(each));
  const inType = <T extends Named>(type: T): T =>
    quotesOne(type.description) ? { ...type, description: undefined } : type;
  const inField = (field: Field): Field =>
    quotesOne(field.display.description)
      ? {
          ...field,
          display: {
            ...field.display,
            description: undefined,
            translations: { ...field.display.translations, description: undefined },
          },
        }
      : field;
  return {
    ...program,
    models: program.models.map((model) => ({ ...inType(model), fields: model.fields.map(inField) })),
    enums: program.enums.map(inType),
  };
}

/** Warns of what may be secret. The result lists only the constants that are written out, and has no kept string. */
export function checkSecrets({ kept, ...program }: Program, config: ReadConfig, context: ConfigContext): Program {
  const written = new WrittenValues(program);
  const checked = { ...program, constants: writtenAmong(program.constants ?? [], written) };
  if (!context.diagnostics.hasErrors) reportUnmatched(kept?.names ?? [], config, context);
  reportRepeated(kept?.strings ?? [], written, context);
  reportCredentials(checked, config, context);
  return checked;
}

function reportUnmatched(matched: readonly string[], { keepOnServer = [] }: ReadConfig, context: ConfigContext): void {
  for (const name of keepOnServer.filter((each) => !matched.includes(each))) {
    context.diagnostics.report("kept-name-unmatched", context.placeOfKey(["keepOnServer"]), { name });
  }
}

function reportRepeated(strings: readonly KeptString[], written: WrittenValues, { diagnostics }: ConfigContext): void {
  for (const { name, value, source } of strings) {
    if (value.length >= shortest.elsewhere && written.hasVerbatim(value))
      diagnostics.report("kept-value-repeated", source, { name });
  }
}

function reportCredentials(program: Program, { publicValues }: ReadConfig, { diagnostics }: ConfigContext): void {
  const declaredPublic = new KeptNames(publicValues);
  const isSuspect = (name: string, strings: readonly string[], source: SourcePosition): boolean => {
    const sign = signOfCredential(name, strings);
    if (sign && !declaredPublic.covering(name.split(".")))
      diagnostics.report("credential-in-output", source, { name, sign });
    return sign !== undefined;
  };
  const suspects = (program.constants ?? []).filter(({ name, value, source }) =>
    isSuspect(name, stringsOf(value), source),
  );
  // To keep a constant back also covers the initial values that are made of it.
  const told = new Set(suspects.flatMap(({ value }) => stringsOf(value)));
  for (const { name, strings, source } of initialValuesOf(program)) {
    isSuspect(
      name,
      strings.filter((text) => !told.has(text)),
      source,
    );
  }
}
