import { Injectable } from "@nestjs/common";
import { ValidatorConstraint, type ValidatorConstraintInterface } from "class-validator";

/** Stands in for a database. */
@Injectable()
export class Accounts {
  private readonly emails = new Set(["ann@example.com"]);

  async has(email: string): Promise<boolean> {
    return this.emails.has(email);
  }

  async add(email: string): Promise<void> {
    this.emails.add(email);
  }
}

/** It asks a service, so only the server can judge it. */
@ValidatorConstraint({ name: "isUnregistered", async: true })
@Injectable()
export class IsUnregistered implements ValidatorConstraintInterface {
  constructor(private readonly accounts: Accounts) {}

  async validate(email: string): Promise<boolean> {
    return !(await this.accounts.has(email));
  }

  defaultMessage(): string {
    return "$property is registered already";
  }
}
