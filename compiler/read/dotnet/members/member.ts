import type { Explanation, SourcePosition } from "../../../model/index.js";
import type { Attribute, Initializer, Storing, TypeReference } from "../declarations.js";
import type { Localizer } from "../messages/localizer.js";
import type { MemberType } from "../types/member-type.js";
import type { MemberVersion } from "../ways/common.js";

/** A property or a field of a model, as the server sees it: inheritance, constructors and buddy classes are settled. */
export interface Member extends Contract {
  readonly name: string;
  /** Its name in messages. */
  readonly label: string;
  /** Where MVC looks up the texts of its attributes. */
  readonly localizer?: Localizer;
  readonly type: MemberType;
  /** As written, with the model's type arguments filled in. */
  readonly declaredType: TypeReference;
  /** Those that the server's validation reads. */
  readonly attributes: readonly Attribute[];
  /** Those that are written for it where the server's validation does not look. */
  readonly overlooked: readonly Attribute[];
  /** Whether the server validates it at all. */
  readonly isValidated: boolean;
  /** Whether the server would refuse null for it, though no attribute says so. */
  readonly isImplicitlyRequired: boolean;
  /** What it holds when a body leaves it out. */
  readonly initial: Initializer;
  /** What a setter, a getter or a constructor does with its value. */
  readonly storing?: (Storing & { readonly takesInitial: boolean }) | undefined;
  /** Why its value may not be the one that was sent. */
  readonly doubt?: Explanation;
  /** Whether the server has a value for it, or does without one, when a body leaves it out. */
  readonly isSupplied?: boolean;
  /** Set on a page's property whose initial value no rule sees. */
  readonly startsUnbound?: true;
  /** Where the model may meet several servers, how each that lets a request set it sees it. */
  readonly versions?: readonly MemberVersion[];
  readonly summary?: string;
  readonly source: SourcePosition;
}

/** How a request sets a member. */
export interface Contract {
  readonly jsonName: string;
  /** Whether a request can set it. */
  readonly isSent: boolean;
  /** Whether a body that leaves it out cannot be bound. */
  readonly mustBeSent: boolean;
  /** What becomes of null, if it is not simply assigned. */
  readonly onNull?: "refused" | "ignored";
  readonly refusesQuotedNumbers?: boolean;
  /** Whether a blank input is bound as it is, and not as null. */
  readonly keepsBlank?: boolean;
  /** Set on a string that may come as JSON too, where a line break is not turned into CR LF. */
  readonly keepsLineBreaks?: boolean;
  /** Set on a list of files that are found as `Name[0]`, and not under one repeated name. */
  readonly indexesFiles?: boolean;
  /** Whether what is sent is added to the initial value, and does not replace it. */
  readonly isFilledInPlace?: boolean;
  /** The attribute by which it comes from another part of the request, such as `FromRoute`. */
  readonly otherSource?: string;
  /** The option on it whose effect is not known. */
  readonly unknownOption?: string;
}
