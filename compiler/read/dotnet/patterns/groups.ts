/** A group is declared and referred to by its number or its name. */
export type GroupName = number | string;

/** What one pass over a pattern learns about its groups. The next pass needs it, as references may point forward. */
export class Groups {
  readonly #declared: GroupName[] = [];
  readonly #referenced = new Set<GroupName>();
  #unnamed = 0;

  get hasReferences(): boolean {
    return this.#referenced.size > 0;
  }

  /** Gives the name under which the group can be found. */
  declare(name: GroupName | undefined): GroupName {
    const given = name ?? ++this.#unnamed;
    this.#declared.push(given);
    return given;
  }

  refer(name: GroupName): void {
    this.#referenced.add(name);
  }

  /** Named groups take the numbers that the others leave free. The whole match is group 0. */
  number(): Numbering {
    const numbers = new Map<GroupName, number>([[0, 0]]);
    for (const name of this.#declared) if (typeof name === "number") numbers.set(name, name);
    let next = 1;
    for (const name of this.#declared) {
      if (typeof name !== "string" || numbers.has(name)) continue;
      while (numbers.has(next)) next++;
      numbers.set(name, next).set(next, next);
    }
    return { numbers, referenced: new Set([...this.#referenced].flatMap((name) => numbers.get(name) ?? [])) };
  }
}

export interface Numbering {
  readonly numbers: ReadonlyMap<GroupName, number>;
  readonly referenced: ReadonlySet<number>;
}
