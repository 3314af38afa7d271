import { Compare, DataType, Display, EmailAddress, MinLength, Required, Rule } from "rulecast/annotations";

export class SignUp {
  @Required()
  @EmailAddress()
  @Display("E-mail")
  email!: string;

  @Required()
  @MinLength(8)
  @Rule((password: string, { email }: SignUp) => password !== email, "The password must not be your address.")
  @DataType("Password")
  password!: string;

  @Compare("password", "The passwords differ.")
  @DataType("Password")
  confirmation!: string;
}
