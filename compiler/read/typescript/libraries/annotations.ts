import type { Native } from "../evaluate/values.js";
import { decoratorFactory } from "../metadata/registration.js";
import { words } from "../words.js";

/** The exports of `rulecast/annotations`. */
const names = words(`Required StringLength MinLength MaxLength Range RegularExpression EmailAddress Phone Url CreditCard
  Compare Display DataType Guid NonDefault NotEqualTo RequiredIf AtLeastOneRequired Remote Rule`);

export const annotations: readonly Native[] = Array.from(names, (name) =>
  decoratorFactory(name, (args) => ({ kind: "annotation", name, args })),
);
