import type { SourcePosition } from "../../../model/index.js";
import type { Constant, Method } from "../declarations.js";

/** One of the framework's validation attributes as it is in effect, whether written itself or through a subclass. */
export interface AttributeUse {
  /** The framework's attribute, such as `Required`. */
  readonly builtin: string;
  /** In the order of its constructor's parameters. */
  readonly arguments: readonly Constant[];
  readonly properties: ReadonlyMap<string, Constant>;
  readonly isSubclass?: boolean;
  /** A subclass's override of `FormatErrorMessage`. */
  readonly formatter?: Method;
  readonly source: SourcePosition;
}
