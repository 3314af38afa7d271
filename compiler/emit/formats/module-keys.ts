import { shortHash } from "../hash.js";
import { ringLeaders } from "../rings.js";
import { known } from "../symbols.js";
import type { EmitContext } from "../target.js";
import type { Module } from "./script-modules.js";

/**
 * The keys under which the scripts of a page share modules. Two are equal if the modules are, with all that they
 * require. The runtime's modules have none: they differ with what an output uses, and share their state instead.
 */
export function moduleKeys(modules: ReadonlyMap<string, Module>, context: EmitContext): Map<string, string> {
  const { memory, phrases, runtime } = context;
  const edges = new Map<string, string[]>();
  for (const [id, { requires }] of modules) {
    const required = [...requires.values()].filter((other) => !runtime.has(other));
    if (!runtime.has(id)) edges.set(id, required);
  }
  // The leaders come with importers first. Modules that require each other are hashed together.
  const rings = new Map<string, string[]>();
  for (const [id, leader] of [...ringLeaders(edges)].reverse()) rings.set(leader, [...(rings.get(leader) ?? []), id]);

  const hashes = memory.table<string, string>("hashes");
  const changedWordings = phrases.runtimeWordings.filter(([text, wording]) => text !== wording);
  const ofRuntime = JSON.stringify([runtime.version, changedWordings]);
  const keys = new Map<string, string>();
  for (const ring of rings.values()) {
    const contents = ring.sort().map((id) => {
      const { body } = known(modules, id);
      return [id, hashes.recall(id, body, () => shortHash(body)), known(edges, id).map((other) => keys.get(other))];
    });
    const hash = shortHash(ofRuntime + JSON.stringify(contents));
    for (const [index, id] of ring.entries()) keys.set(id, hash + index);
  }
  return keys;
}
