/** Gives .NET's declarations the meaning that the server gives them, whichever reader found them. */
import type { Enum, Program } from "../../model/index.js";
import { languageNamed } from "../languages.js";
import type { ReadRequest } from "../reader.js";
import { adviseOnServer, adviseOnTypes } from "./advice.js";
import type { CustomCode } from "./checks/custom.js";
import type { Context } from "./context.js";
import type { Declarations } from "./declarations.js";
import { withDiscriminators } from "./discriminators.js";
import { membersOf } from "./members/index.js";
import type { Member } from "./members/member.js";
import { selectModels } from "./selection.js";
import { settleServer } from "./settings.js";
import { lowerEnum } from "./types/enums.js";
import { innermost } from "./types/member-type.js";
import { enumOnItsOwn } from "./types/value-type.js";
import { noValidators, typesLeftTo, type Validators } from "./validators.js";
import { lowerModels } from "./with-validators.js";

export function lowerDeclarations(
  declarations: Declarations,
  request: ReadRequest,
  validators: Validators = noValidators,
  code?: CustomCode,
): Program {
  const selecting = { ...contextOf(declarations, request, validators), code };
  adviseOnServer(selecting);
  const types = selectModels(request.selects, selecting);
  const context = { ...selecting, models: types };
  const models = withDiscriminators(lowerModels(types, context), types, context);
  const members = types.flatMap((type) => membersOf(type, context)).filter(({ isSent }) => isSent);
  adviseOnTypes(members, context);
  return { models, enums: enumsIn(members, context), helpers: [] };
}

export function contextOf(
  declarations: Declarations,
  request: ReadRequest,
  validators: Validators = noValidators,
): Context {
  const projects = new Set(declarations.candidates.map((type) => declarations.projectOf(type)));
  const server = settleServer(request.settings.dotnet ?? {}, [...projects], request.diagnostics);
  const [language = languageNamed(server.culture)] = request.languages ?? [];
  const leftToValidators = typesLeftTo(validators, declarations);
  return {
    declarations,
    server: { ...server, culture: language.name },
    language,
    diagnostics: request.diagnostics,
    keptNames: request.settings.keepOnServer ?? [],
    models: [],
    validators,
    leftToValidators,
    localizer: undefined,
    memory: request.memory.part(`lowering in ${language.name}`, [server, leftToValidators, validators.exist]),
    patterns: new Map(),
  };
}

function enumsIn(members: readonly Member[], context: Context): Enum[] {
  const declared = members
    .map(({ type }) => innermost(type))
    .flatMap((type) => (type.kind === "enum" ? [type.declaration] : []));
  return [...new Set(declared)].flatMap((declaration) => {
    const type = enumOnItsOwn(declaration, context);
    return type ? [lowerEnum(type, context)] : [];
  });
}
