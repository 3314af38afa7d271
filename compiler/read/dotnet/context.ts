import type { Diagnostics } from "../../diagnostics/index.js";
import type { Memory } from "../../memory/index.js";
import type { Message } from "../../model/index.js";
import type { KeptNames } from "../kept-names.js";
import type { Language } from "../languages.js";
import type { Formatter } from "./attributes/use.js";
import type { CustomCode } from "./checks/custom.js";
import type { Declarations } from "./declarations.js";
import type { Localizer } from "./messages/localizer.js";
import type { Occasion } from "./messages/message.js";
import type { Translation } from "./patterns/index.js";
import type { DotnetServer } from "./settings.js";
import type { ClosedType } from "./types/member-type.js";
import type { Validators } from "./validators.js";

/** What every part of one lowering shares. */
export interface Context {
  readonly declarations: Declarations;
  readonly server: DotnetServer;
  readonly language: Language;
  /** Set while the texts of a member are worded that MVC looks up. */
  readonly localizer?: Localizer;
  /** Set while the rules of a member are worded. Gives undefined if the method cannot be translated. */
  readonly format?: (formatter: Formatter, occasion: Occasion) => Message | undefined;
  readonly diagnostics: Diagnostics;
  /** Reads the rules that are code. Those in an assembly cannot be read. */
  readonly code?: CustomCode | undefined;
  readonly kept: KeptNames;
  /** All the models that are lowered in this way, once they have been selected. */
  readonly models: readonly ClosedType[];
  /** Set where the model may meet several servers: the context of each. `server` then has what they share. */
  readonly alternatives?: readonly Context[];
  /** The rule sets that any endpoint asks for. */
  readonly askedRuleSets: ReadonlySet<string>;
  readonly validators: Validators;
  /** See `typesLeftTo`. */
  readonly leftToValidators: ReadonlySet<string>;
  readonly memory: Memory;
  /** The patterns of `[RegularExpression]`, which projects repeat. */
  readonly patterns: Map<string, Translation>;
}

/** Works something out for a type once, and again only after an edit of a type that was looked at for it. */
export function recallFor<T>(type: ClosedType, topic: string, { memory, declarations }: Context, work: () => T): T {
  return memory.table<string, T>(topic).recall(type.id, undefined, () => {
    declarations.find(type.declaration.fullName);
    // Generic types that differ in little share an id, and the first one of a run speaks for all.
    if (type.arguments.length > 0) memory.holdsForThisRun();
    return work();
  });
}
