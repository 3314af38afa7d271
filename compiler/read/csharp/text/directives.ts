import { evaluateLogic } from "./logic.js";

/** From this offset on, nullable annotations are on, off, or as the project says. */
export interface NullableSwitch {
  readonly offset: number;
  readonly setting: "enable" | "disable" | "restore";
}

/** `waiting` has had no true branch, and `done` has had one or lies in inactive text. */
type Branch = "active" | "waiting" | "done";

/** Follows the preprocessor's lines through one file. */
export class Directives {
  readonly nullableSwitches: NullableSwitch[] = [];
  readonly #branches: Branch[] = [];
  #symbols: ReadonlySet<string>;

  constructor(symbols: ReadonlySet<string>) {
    this.#symbols = symbols;
  }

  get isActive(): boolean {
    return (this.#branches.at(-1) ?? "active") === "active";
  }

  follow(line: string, offset: number): void {
    const [, name, rest = ""] = /^#\s*(\w+)([^/]*)/.exec(line) ?? [];
    const argument = rest.trim();
    if (name === "if") this.#branches.push(this.isActive ? this.#test(argument) : "done");
    else if (name === "endif") this.#branches.pop();
    else if (name === "elif") this.#nextBranch(argument);
    else if (name === "else") this.#nextBranch("true");
    else if (!this.isActive) return;
    else if (name === "define") this.#symbols = new Set(this.#symbols).add(argument);
    else if (name === "undef") this.#symbols = new Set([...this.#symbols].filter((symbol) => symbol !== argument));
    else if (name === "nullable") this.#switchNullable(argument, offset);
  }

  #nextBranch(condition: string): void {
    const last = this.#branches.pop();
    if (last) this.#branches.push(last === "waiting" ? this.#test(condition) : "done");
  }

  #test(condition: string): Branch {
    const tokens = condition.match(/&&|\|\||[!=]=|[!()]|[^\s&|!=()]+/g) ?? [];
    const value = (token: string): string => String(token === "true" || this.#symbols.has(token));
    return evaluateLogic(tokens, value) ? "active" : "waiting";
  }

  #switchNullable(argument: string, offset: number): void {
    const [setting, target] = argument.split(/\s+/);
    if (target === "warnings") return;
    if (setting === "enable" || setting === "disable" || setting === "restore") {
      this.nullableSwitches.push({ offset, setting });
    }
  }
}
