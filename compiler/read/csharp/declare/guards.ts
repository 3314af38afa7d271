/** What a constructor does with each parameter, beyond assigning it as it is. */
import type { SourcePosition } from "../../../model/index.js";
import type { Storing } from "../../dotnet/declarations.js";
import { mentionsIn, rootPath } from "../changes/mentions.js";
import type { Scope } from "../symbols/symbols.js";
import type { Syntax } from "../syntax/syntax.js";
import { changesNothing, storingOf } from "./storing.js";

export class Guards {
  readonly storing = new Map<string, Storing>();
  readonly unknown = new Map<string, SourcePosition>();
  /** By parameter: the guards that are understood, and the value that its member is given. */
  readonly #statements = new Map<string, readonly Syntax[]>();
  readonly #values = new Map<string, Syntax>();
  readonly #parameters: readonly Syntax[];
  readonly #scope: Scope;

  constructor(parameters: readonly Syntax[], scope: Scope) {
    this.#parameters = parameters;
    this.#scope = scope;
  }

  /** A statement that assigns to no member. */
  add(statement: Syntax, mayBeSkipped: boolean): void {
    const mayThrow = /\bthrow\b/.test(statement.text) || statement.children[0]?.type === "invocation_expression";
    for (const parameter of mayThrow ? this.#parameters : []) {
      const { name } = parameter;
      if (mentionsIn(rootPath(statement, this.#scope), name).length === 0) continue;
      const statements = [...(this.#statements.get(name) ?? []), statement];
      if (!mayBeSkipped && this.#follow(parameter, statements, this.#values.get(name)))
        this.#statements.set(name, statements);
      else this.unknown.set(name, this.#scope.file.position(statement));
    }
  }

  /** The parameter that is named like the member, if the value is that after some steps. */
  parameterStoredBy(member: string, value: Syntax, type: Syntax | undefined): string | undefined {
    if (value.type === "identifier") return undefined;
    const wanted = member.replace(/^_/, "").toLowerCase();
    const parameter = this.#parameters.find(({ name }) => name.toLowerCase() === wanted);
    if (!parameter || plainType(parameter.field("type")) !== plainType(type)) return undefined;
    if (!this.#follow(parameter, this.#statements.get(parameter.name) ?? [], value)) return undefined;
    this.#values.set(parameter.name, value);
    return parameter.name;
  }

  #follow(parameter: Syntax, statements: readonly Syntax[], result: Syntax | undefined): boolean {
    const storing = storingOf(parameter.name, statements, { result }, this.#scope);
    const isText = /^(?:string|String)$/.test(plainType(parameter.field("type")));
    if (!storing || (!isText && (storing.ofNull || !changesNothing({ ...storing, ofNull: null })))) return false;
    if (!changesNothing(storing)) this.storing.set(parameter.name, storing);
    return true;
  }
}

function plainType(type: Syntax | undefined): string {
  return type?.text.replace(/\?$/, "") ?? "";
}
