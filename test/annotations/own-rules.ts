import {
  AtLeastOneRequired,
  DataType,
  Display,
  Guid,
  NonDefault,
  NotEqualTo,
  Remote,
  Required,
  RequiredIf,
  Rule,
} from "rulecast/annotations";

const reserved = ["admin", "root"];

class Entity {
  @Guid() @NonDefault("Pick one.") id!: string;
}

@AtLeastOneRequired("email", "phone")
@Rule((account: Account) => account.seats !== 13 || "Not thirteen.", { field: "seats" })
export class Account extends Entity {
  @Rule((name: string) => !reserved.includes(name), "{0} is reserved.")
  @Rule((name: string, { email }: Account) => name !== email)
  @Remote("/names/free", { additionalFields: ["email"] })
  @Required()
  name!: string;

  @Display({ name: "E-mail", prompt: "you@example.com" }) email?: string;
  @NotEqualTo("email") @DataType("PhoneNumber") phone?: string | null;
  plan: "free" | "team" = "free";
  @RequiredIf("plan", "team") seats?: number;
  invoiced?: boolean;
  @RequiredIf("invoiced") address?: string;
  tags?: string[];
}
