import type { PathSegment } from "../../path.js";
import { BaseNode, type Changes, type FormNode, nodesBelow, type ParentNode } from "./node.js";

/** A node with children: a model, a list or a dictionary. */
export abstract class BranchNode extends BaseNode {
  protected entries = new Map<PathSegment, FormNode>();
  #staleChildren: FormNode[] | undefined;
  protected presence: boolean | undefined;

  get children(): ReadonlyMap<PathSegment, FormNode> {
    return this.entries;
  }

  /** Whether the payload includes it. Unless it was told, one that may be absent is so until it is used. */
  get isPresent(): boolean {
    return !this.parent || (this.presence ?? (!this.field?.mayBeAbsent || this.isInUse));
  }

  protected abstract get isInUse(): boolean;

  /** Undefined leaves it to the inputs again. */
  setPresence(presence: boolean | undefined): void {
    if (presence === this.presence) return;
    this.presence = presence;
    this.markStale(true);
  }

  markStaleChild(child: FormNode, hasNewValue: boolean): void {
    if (!this.#staleChildren) this.#staleChildren = [child];
    else if (this.#staleChildren.at(-1) !== child) this.#staleChildren.push(child);
    this.markStale(hasNewValue);
  }

  /** Takes in the children that have changed, and gives the JSON that it stands for when present. */
  protected abstract gather(changed: readonly FormNode[], changes: Changes): unknown;

  protected update(changes: Changes): void {
    const changed = this.#takeStaleChildren();
    for (const child of changed) child.settle(changes);
    const json = this.gather(changed, changes);
    const wasPresent = this.json !== null;
    this.json = this.isPresent ? json : null;
    if (wasPresent === (this.json !== null)) return;
    for (const child of this.entries.values()) for (const node of nodesBelow(child)) changes.add(node);
  }

  #takeStaleChildren(): readonly FormNode[] {
    const stale = this.#staleChildren ?? [];
    this.#staleChildren = undefined;
    const hasStayed = (child: FormNode): boolean => child.parent === (this as BranchNode);
    return stale.every(hasStayed) ? stale : stale.filter(hasStayed);
  }

  protected adopt(key: PathSegment, child: FormNode): void {
    const self = this as BranchNode as ParentNode;
    child.key = key;
    if (child.parent === self) return;
    child.parent = self;
    child.refresh();
    this.markStale(true);
  }

  protected release(child: FormNode): void {
    // It may have found another parent first.
    if (child.parent === (this as BranchNode)) child.parent = undefined;
    child.refresh();
    this.markStale(true);
  }
}
