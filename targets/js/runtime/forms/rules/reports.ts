/** Reports that stop where a nested model has inputs, which are bound and checked by a group of their own. */
import type { PathSegment } from "../../path.js";
import { type Checker, type Converter, Report } from "../../report.js";
import type { GroupNode } from "../tree/group.js";
import type { FormNode } from "../tree/node.js";

class GroupReport extends Report {
  readonly #group: GroupNode;

  constructor(group: GroupNode) {
    super();
    this.#group = group;
  }

  /** The group that the payload has at a member of the current place. */
  protected groupAt(at: PathSegment | readonly PathSegment[]): GroupNode | undefined {
    let node: FormNode | undefined = this.#group;
    for (const key of this.path) node = node?.children.get(key);
    if (typeof at !== "object") node = node?.children.get(at);
    else for (const key of at) node = node?.children.get(key);
    return node?.kind === "group" && node !== this.#group && node.json !== null ? node : undefined;
  }
}

/** Converts only the nested models that have changed, so that a keystroke in one row does not cost all rows. */
export class BindingReport extends GroupReport {
  override read<T>(
    key: PathSegment,
    label: string,
    json: unknown,
    convert: Converter<T>,
    fallback?: unknown,
  ): T | undefined {
    const group = typeof json === "object" ? this.groupAt(key) : undefined;
    if (!group || group.json !== json) return super.read(key, label, json, convert, fallback);
    if (group.rules.converted?.by === convert) return group.rules.converted.value as T;

    const before = this.failures.length;
    const value = super.read(key, label, json, convert, fallback);
    const failedWhole = this.failures.slice(before).some(({ path }) => path.length === this.path.length + 1);
    if (!failedWhole) group.rules.converted = { by: convert, value };
    return value;
  }
}

/** Tells of each nested model that is handed to its own rules. Any other checker is run as usual. */
export class CheckingReport extends GroupReport {
  readonly #onEnter: (group: GroupNode) => void;

  constructor(group: GroupNode, onEnter: (group: GroupNode) => void) {
    super(group);
    this.#onEnter = onEnter;
  }

  override enter<T>(at: PathSegment | readonly PathSegment[], value: T | null | undefined, check: Checker<T>): void {
    const group = this.groupAt(at);
    if (group?.schema.checker === check && group.rules.isBoundAs(value)) this.#onEnter(group);
    else super.enter(at, value, check);
  }
}
