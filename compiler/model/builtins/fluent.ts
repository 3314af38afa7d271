/** What FluentValidation's own validators do. */
export type FluentBuiltin = ("isCardNumber" | "isUnionOf" | "wholeDigitsOf" | "decimalsOf") | "withPlaceholders";
