import type { SourcePosition } from "../../../model/index.js";
import type { Attribute, Constant, Method } from "../declarations.js";

/** One of the framework's validation attributes as it is in effect, whether written itself or through a subclass. */
export interface AttributeUse {
  /** The framework's attribute, such as `Required`. */
  readonly builtin: string;
  /** In the order of its constructor's parameters. */
  readonly arguments: readonly Constant[];
  readonly properties: ReadonlyMap<string, Constant>;
  readonly isSubclass?: boolean;
  readonly formatter?: Formatter;
  readonly source: SourcePosition;
}

/** A subclass's override of `FormatErrorMessage`, and the attribute as it is written. */
export interface Formatter {
  readonly method: Method;
  readonly attribute: Attribute;
  /** The full name of the attribute's own class, which may inherit the method. */
  readonly className: string;
}
