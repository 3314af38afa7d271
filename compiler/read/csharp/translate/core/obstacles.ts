/** Finds the other obstacles of a rule that has been refused, by translating what lies beyond the first. */
import type { Explanation, SourcePosition } from "../../../../model/index.js";
import type { Syntax } from "../../syntax/syntax.js";
import { attempt, type Frame, type Survey } from "./frame.js";
import type { Refusal } from "./refusal.js";

/** More than these would not be read. */
const mostNamed = 8;

export class Obstacles implements Survey {
  readonly #refusals = new Set<Refusal>();
  readonly #visited = new Set<string>();

  visit({ type, start }: Syntax, { scope }: Frame): void {
    this.#visited.add(`${scope.file.path} ${start} ${type}`);
  }

  /** Notes a refusal, and tries the parts of the refused code that were not reached. */
  pass(refusal: Refusal, node: Syntax, frame: Frame): void {
    this.#refusals.add(refusal);
    // The exception that is thrown is never translated, and need not be.
    if (!node.type.startsWith("throw_")) for (const child of node.children) this.#explore(child, frame);
  }

  #explore(node: Syntax, frame: Frame): void {
    if (this.#visited.has(`${frame.scope.file.path} ${node.start} ${node.type}`)) return;
    const isMessage = node.type === "object_creation_expression" && node.field("type")?.name === "ValidationResult";
    if (isMessage || node.type === "throw_expression") return;
    const inner = { ...frame, out: [], variables: new Map(frame.variables) };
    if (node.type === "block" || node.type.endsWith("_statement")) attempt(inner, () => frame.run.execute(node, inner));
    else if (/^(?:invocation|binary|object_creation|conditional|await)_expression$/.test(node.type))
      attempt(inner, () => frame.run.evaluate(node, inner));
    else for (const child of node.children) this.#explore(child, frame);
  }

  /** What needs the server comes first, since nothing else that the user changes will help. */
  explain(first: Refusal, rule: SourcePosition): Explanation {
    const found = [first, ...[...this.#refusals].filter(({ isIndependent }) => isIndependent)];
    const main = first.construct === undefined ? first : (found.find(({ resource }) => resource) ?? first);
    const named = new Map<string, string>();
    for (const each of found) {
      const name = each.resource ?? each.construct;
      if (name !== undefined && !named.has(name)) named.set(name, `${name} (${each.placeIn(rule)})`);
    }
    named.delete(main.resource ?? main.construct ?? "");
    const explanation = main.explain(rule);
    const others = [...named.values()].slice(0, mostNamed);
    if (others.length === 0) return explanation;
    const more = named.size > mostNamed ? [`${named.size - mostNamed} more`] : [];
    const list = new Intl.ListFormat("en-GB").format([...others, ...more]);
    return { ...explanation, message: `${explanation.message} It also uses ${list}.` };
  }
}
