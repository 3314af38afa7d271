/** FluentValidation's English messages by their keys, from its Resources/Languages/EnglishLanguage.cs. */
export const templates = {
  NotNullValidator: "'{PropertyName}' must not be empty.",
  NotEmptyValidator: "'{PropertyName}' must not be empty.",
  NullValidator: "'{PropertyName}' must be empty.",
  EmptyValidator: "'{PropertyName}' must be empty.",
  AsyncPredicateValidator: "The specified condition was not met for '{PropertyName}'.",
  CreditCardValidator: "'{PropertyName}' is not a valid credit card number.",
  EmailValidator: "'{PropertyName}' is not a valid email address.",
  EnumValidator: "'{PropertyName}' has a range of values which does not include '{PropertyValue}'.",
  EqualValidator: "'{PropertyName}' must be equal to '{ComparisonValue}'.",
  ExactLengthValidator: "'{PropertyName}' must be {MaxLength} characters in length. You entered {TotalLength} characters.",
  ExclusiveBetweenValidator: "'{PropertyName}' must be between {From} and {To} (exclusive). You entered {PropertyValue}.",
  GreaterThanOrEqualValidator: "'{PropertyName}' must be greater than or equal to '{ComparisonValue}'.",
  GreaterThanValidator: "'{PropertyName}' must be greater than '{ComparisonValue}'.",
  InclusiveBetweenValidator: "'{PropertyName}' must be between {From} and {To}. You entered {PropertyValue}.",
  LengthValidator: "'{PropertyName}' must be between {MinLength} and {MaxLength} characters. You entered {TotalLength} characters.",
  LessThanOrEqualValidator: "'{PropertyName}' must be less than or equal to '{ComparisonValue}'.",
  LessThanValidator: "'{PropertyName}' must be less than '{ComparisonValue}'.",
  MaximumLengthValidator: "The length of '{PropertyName}' must be {MaxLength} characters or fewer. You entered {TotalLength} characters.",
  MinimumLengthValidator: "The length of '{PropertyName}' must be at least {MinLength} characters. You entered {TotalLength} characters.",
  NotEqualValidator: "'{PropertyName}' must not be equal to '{ComparisonValue}'.",
  PredicateValidator: "The specified condition was not met for '{PropertyName}'.",
  RegularExpressionValidator: "'{PropertyName}' is not in the correct format.",
  ScalePrecisionValidator: "'{PropertyName}' must not be more than {ExpectedPrecision} digits in total, with allowance for {ExpectedScale} decimals. {Digits} digits and {ActualScale} decimals were found.",
} as const;

export type TemplateKey = keyof typeof templates;
