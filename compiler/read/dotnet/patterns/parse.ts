import { refuseConstruct } from "./faults.js";
import { type GroupName, Groups, type Numbering } from "./groups.js";
import { withInlineOptions } from "./options.js";
import { parseBrackets, parseClassEscape, parseEscapedUnit, withCases } from "./parse-set.js";
import { single, unitsIn } from "./ranges.js";
import { Scanner } from "./scanner.js";
import { type Anchor, alternation, anchor, anyUnit, type Node, type Reference, sequence, setOf } from "./tree.js";

export interface Parsed {
  readonly tree: Node;
  readonly ignoresCase: boolean;
}

// Every search starts at the start of the text, so \G is \A.
const escapedAnchors: Readonly<Record<string, Anchor["at"]>> = {
  A: "start",
  G: "start",
  z: "end",
  Z: "lastLineEnd",
  b: "boundary",
  B: "nonBoundary",
};

const quantifier = /[*+?]|\{(\d+)(,(\d*))?\}/y;

/** Parses twice where there are references: what `\12` or `(?(name)` means depends on groups that may come later. */
export function parsePattern(pattern: string, options: number, culture: string): Parsed {
  const groups = new Groups();
  const draft = new Parser(new Scanner(pattern, options, culture), groups).parse();
  if (!groups.hasReferences) return draft;
  return new Parser(new Scanner(pattern, options, culture), new Groups(), groups.number()).parse();
}

class Parser {
  /** .NET takes no inline options directly in the branches of a condition on the text. */
  #takesOptions = true;
  #isInCondition = false;

  constructor(
    private readonly scanner: Scanner,
    private readonly groups: Groups,
    /** Absent in the first pass. */
    private readonly numbering?: Numbering,
  ) {}

  parse(): Parsed {
    const tree = alternation(this.#branches());
    if (!this.scanner.isAtEnd) this.scanner.fail("a ) closes nothing");
    return { tree, ignoresCase: this.scanner.hasIgnoredCase };
  }

  #branches(): Node[] {
    const branches = [this.#sequence()];
    while (this.scanner.eat("|")) branches.push(this.#sequence());
    return branches;
  }

  #sequence(): Node {
    const { scanner } = this;
    const items: Node[] = [];
    for (scanner.skipBlanks(); !/^[|)]?$/.test(scanner.peek()); scanner.skipBlanks()) {
      const letters = scanner.match(/\(\?([imnsx+-]+)\)/iy)?.[1];
      if (letters) this.#setOptions(letters);
      else items.push(this.#quantified(this.#atom()));
    }
    return sequence(...items);
  }

  #quantified(body: Node): Node {
    const { scanner } = this;
    scanner.skipBlanks();
    const found = scanner.match(quantifier);
    if (!found) return body;
    const [sign, least, comma, most] = found;
    const min = least ? scanner.toNumber(least) : Number(sign === "+");
    const max = most ? scanner.toNumber(most) : sign === "?" ? 1 : least && !comma ? min : Infinity;
    if (min > max) scanner.fail(`${sign} runs backwards`);
    scanner.skipBlanks();
    return { kind: "repeat", body, min, max, lazy: scanner.eat("?") };
  }

  #atom(): Node {
    const { scanner } = this;
    if (scanner.match(quantifier)) scanner.fail("a quantifier has nothing to repeat");
    const character = scanner.next();
    switch (character) {
      case "(":
        return scanner.nested(() => this.#group());
      case "[":
        return parseBrackets(scanner);
      case "\\":
        return this.#escape();
      case "^":
        return anchor(scanner.has("Multiline") ? "lineStart" : "start");
      case "$":
        return anchor(scanner.has("Multiline") ? "lineEnd" : "lastLineEnd");
      case ".":
        return scanner.has("Singleline") ? anyUnit : setOf(unitsIn("\n"), true);
      default:
        return withCases(scanner, setOf(unitsIn(character)));
    }
  }

  #escape(): Node {
    const { scanner } = this;
    const at = escapedAnchors[scanner.peek()];
    if (at) {
      scanner.next();
      return anchor(at);
    }
    const reference = scanner.attempt(() => this.#namedReference()) ?? scanner.attempt(() => this.#bareReference());
    if (reference && this.numbering && scanner.has("IgnoreCase")) refuseConstruct("a back-reference that ignores case");
    return reference ?? withCases(scanner, parseClassEscape(scanner) ?? setOf([single(parseEscapedUnit(scanner))]));
  }

  /** `\k<name>` and `\k'name'`, in which the k is optional. */
  #namedReference(): Reference | undefined {
    const opener = this.scanner.match(/k?([<'])/y)?.[1];
    const name = opener === undefined ? undefined : this.scanner.groupName();
    return name !== undefined && this.scanner.eat(opener === "<" ? ">" : "'") ? this.#reference(name) : undefined;
  }

  /** From `\10` up, a number that no group has is an octal escape. */
  #bareReference(): Reference | undefined {
    const digits = this.scanner.match(/[1-9]\d*/y)?.[0];
    if (!digits) return undefined;
    const number = this.scanner.toNumber(digits);
    return number < 10 || this.#mayBeGroup(number) ? this.#reference(number) : undefined;
  }

  #mayBeGroup(name: GroupName): boolean {
    return this.numbering?.numbers.has(name) ?? true;
  }

  #reference(name: GroupName): Reference {
    if (!this.#mayBeGroup(name)) this.scanner.fail(`there is no group ${name}`);
    this.groups.refer(name);
    return { kind: "reference", group: this.numbering?.numbers.get(name) ?? 0, asks: "text" };
  }

  /** Reads what follows an opening parenthesis. */
  #group(): Node {
    const { scanner } = this;
    if (!scanner.eat("?")) return scanner.has("ExplicitCapture") ? this.#body() : this.#capture(undefined);
    if (scanner.eat(">")) return { kind: "atomic", body: this.#body() };
    if (scanner.eat("(")) return this.#conditional();
    const look = scanner.match(/<?[=!]/y)?.[0];
    if (look) return { kind: "look", behind: look.startsWith("<"), negated: look.endsWith("!"), body: this.#body() };
    if (scanner.eat("<")) return this.#namedCapture(">");
    if (scanner.eat("'")) return this.#namedCapture("'");
    const letters = scanner.match(/([imnsx+-]*):/iy)?.[1] ?? scanner.fail("(? starts no known kind of group");
    if (letters) this.#setOptions(letters);
    return this.#body();
  }

  #setOptions(letters: string): void {
    if (!this.#takesOptions) this.scanner.fail("a conditional's branch sets options");
    this.scanner.options = withInlineOptions(this.scanner.options, letters);
  }

  #closedBranches(takesOptions = true): Node[] {
    const outer = this.#takesOptions;
    this.#takesOptions = takesOptions;
    const branches = this.#branches();
    this.#takesOptions = outer;
    return this.scanner.eat(")") ? branches : this.scanner.fail("a ( is not closed");
  }

  #body(): Node {
    return alternation(this.#closedBranches());
  }

  #namedCapture(closer: string): Node {
    const name = this.scanner.groupName();
    if (this.scanner.eat("-")) refuseConstruct("a balancing group");
    return name && this.scanner.eat(closer) ? this.#capture(name) : this.scanner.fail("a group's name is invalid");
  }

  #capture(name: GroupName | undefined): Node {
    const declared = this.groups.declare(name);
    const group = this.numbering?.numbers.get(declared);
    const body = this.#body();
    return group !== undefined && this.numbering?.referenced.has(group) ? { kind: "capture", group, body } : body;
  }

  /** A conditional is a choice between two branches, each behind an assertion. */
  #conditional(): Node {
    const [holds, fails] = this.scanner.attempt(() => this.#groupCondition()) ?? this.#lookCondition();
    const [yes = sequence(), no = sequence(), ...others] = this.#closedBranches(holds.kind === "reference");
    if (others.length > 0) this.scanner.fail("a conditional has more than two branches");
    return alternation([sequence(holds, yes), sequence(fails, no)]);
  }

  #groupCondition(): [Node, Node] | undefined {
    const name = this.scanner.groupName();
    if (name === undefined || (typeof name === "string" && !this.#mayBeGroup(name))) return undefined;
    if (!this.scanner.eat(")")) return typeof name === "string" ? undefined : this.scanner.fail("a ( is not closed");
    const reference = this.#reference(name);
    return [
      { ...reference, asks: "matched" },
      { ...reference, asks: "unmatched" },
    ];
  }

  #lookCondition(): [Node, Node] {
    const { scanner } = this;
    // .NET loses count of its groups after a condition such as (?=a).
    if (this.numbering?.referenced.size) refuseConstruct("a reference together with a condition on the text");
    if (scanner.match(/\?(?![:>(]|<?[=!])/y)) scanner.fail("a condition is of no known kind");
    // The condition is written twice, so nested ones would double the output at each level.
    if (this.#isInCondition) refuseConstruct("a conditional inside a condition");
    this.#isInCondition = true;
    const body = scanner.nested(() => (scanner.peek() === "?" ? this.#group() : this.#body()));
    this.#isInCondition = false;
    return [
      { kind: "look", behind: false, negated: false, body },
      { kind: "look", behind: false, negated: true, body },
    ];
  }
}
