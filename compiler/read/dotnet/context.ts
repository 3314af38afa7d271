import type { Diagnostics } from "../../diagnostics/index.js";
import type { Message } from "../../model/index.js";
import type { Language } from "../languages.js";
import type { Formatter } from "./attributes/use.js";
import type { CustomCode } from "./checks/custom.js";
import type { Declarations } from "./declarations.js";
import type { Member } from "./members/member.js";
import type { Localizer } from "./messages/localizer.js";
import type { Occasion } from "./messages/message.js";
import type { Translation } from "./patterns/index.js";
import type { DotnetServer } from "./settings.js";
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
  /** The setting `keepOnServer`. */
  readonly keptNames: readonly string[];
  readonly validators: Validators;
  /** See `typesLeftTo`. */
  readonly leftToValidators: ReadonlySet<string>;
  /** By `ClosedType.id`, for the types whose members have been worked out. */
  readonly members: Map<string, readonly Member[]>;
  /** The patterns of `[RegularExpression]`, which projects repeat. */
  readonly patterns: Map<string, Translation>;
  /** The types of which the user has been told that they are not understood. Once is enough. */
  readonly reportedTypes: Set<string>;
}
