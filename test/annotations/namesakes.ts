import * as rules from "rulecast/annotations";
import { Display, MaxLength, MinLength, Required } from "rulecast/annotations";

export class Namesakes {
  @MinLength(3) @Required() @Display("User name") user!: string;
  @rules.StringLength(6, { minimumLength: 2, errorMessage: "{0}: {2} to {1}" }) code?: string;
  @Required({ allowEmptyStrings: true }) @rules.RegularExpression(/cat|catalog|\d+/) word!: string;
  @rules.Range(1, 5, { maximumIsExclusive: true }) score?: number;
  @rules.EmailAddress() email?: string;
  @rules.Compare("user") again?: string;
  @rules.Phone() phone?: string;
  @rules.Url() site?: string;
  @rules.CreditCard() card?: string;
  @MinLength(1) @MaxLength(2) parts?: (Part | null)[];
}

export class Part {
  @Required() @MaxLength(3) name!: string;
}
