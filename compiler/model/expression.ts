import type { Builtin } from "./builtins/index.js";
import type { Json } from "./json.js";

/**
 * A computation with JavaScript's meaning. Where a server's language means something else (integer division,
 * lifted nulls, white space), its reader spells that out with builtins, so that targets need know no server.
 */
export type Expression =
  | Literal
  | Ambient
  | Reference
  | { readonly kind: "member"; readonly object: Expression; readonly name: string; readonly optional?: boolean }
  | { readonly kind: "index"; readonly object: Expression; readonly index: Expression }
  | { readonly kind: "call"; readonly callee: Expression; readonly arguments: readonly Expression[] }
  | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly kind: "binary";
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
      /** Set on `<` and its kin where no operand can be NaN, so that each has an opposite. */
      readonly isTotalOrder?: boolean;
    }
  | { readonly kind: "conditional"; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  | { readonly kind: "list"; readonly items: readonly Expression[] }
  | { readonly kind: "record"; readonly entries: readonly (readonly [string, Expression])[] }
  | { readonly kind: "lambda"; readonly parameters: readonly string[]; readonly body: Expression }
  | { readonly kind: "text"; readonly parts: readonly TextPart[] }
  | Carried
  /** Computed once, when the module loads, under a name like `hint`. The value is pure and uses nothing ambient. */
  | { readonly kind: "once"; readonly hint: string; readonly value: Expression };

export type Literal =
  | { readonly kind: "constant"; readonly value: Json }
  | { readonly kind: "undefined" }
  /** A number that JSON cannot hold. */
  | { readonly kind: "nonFinite"; readonly value: "NaN" | "Infinity" | "-Infinity" }
  | { readonly kind: "bigint"; readonly digits: string }
  /** A JavaScript regular expression. */
  | { readonly kind: "pattern"; readonly source: string; readonly flags: string };

/** What the place of an expression supplies. */
export type Ambient =
  /** In a check, the bound value of its field, or the item inside `each`. While binding, the JSON object. */
  | { readonly kind: "subject" }
  /** The bound value of a field of the same model, by its declared name. */
  | { readonly kind: "field"; readonly name: string }
  /** The whole bound model. `reads` lists the declared names that its user looks at; without it, any may be. */
  | { readonly kind: "self"; readonly reads?: readonly string[] }
  /** The JSON object from which the model was bound. */
  | { readonly kind: "sent" }
  /** The runtime's `Report`, for code that files failures itself. */
  | { readonly kind: "report" }
  | { readonly kind: "local"; readonly name: string };

export type Reference =
  | { readonly kind: "builtin"; readonly name: Builtin }
  /** A global of the language, such as `Math`. */
  | { readonly kind: "global"; readonly name: string }
  /** An export of a package, or of a file by its absolute path. `name` may be `default` or `*`; `as` is the local name. */
  | { readonly kind: "import"; readonly from: string; readonly name: string; readonly as: string }
  | { readonly kind: "helper"; readonly id: string }
  /** A model's `(jsonObject, report) => boundModel`. */
  | { readonly kind: "binder"; readonly model: string }
  /** A model's `(boundModel, report) => void`. */
  | { readonly kind: "checker"; readonly model: string };

/**
 * The user's own JavaScript, with an expression wherever it names something outside itself. Its lines may be
 * indented, so a line break inside a string or template literal must be written as an escape.
 */
export interface Carried {
  readonly kind: "carried";
  readonly parts: readonly (string | Expression)[];
}

/** Fixed text, or a value turned into text as a template literal would. */
export type TextPart = string | Expression;

export type UnaryOperator = "!" | "-" | "~" | "typeof";

export type BinaryOperator =
  | ("??" | "||" | "&&")
  | ("|" | "^" | "&" | "<<" | ">>" | ">>>")
  | ("===" | "!==" | "==" | "!=" | "<" | "<=" | ">" | ">=")
  | ("+" | "-" | "*" | "/" | "%");
