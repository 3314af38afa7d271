import type { ReadConfig } from "../config/config.js";
import { type ConfigContext, reportUnused } from "../config/context.js";
import { pascalCase, Scope } from "../emit/names.js";
import type { Named, Program } from "../model/index.js";
import { compareText } from "../model/source.js";
import { qualifiedNameOf } from "./selection.js";

/** Gives every model and enum the name under which it is exported, and sorts them by it. */
export function nameUniquely(program: Program, rename: ReadConfig["rename"] = {}, context: ConfigContext): Program {
  const { diagnostics } = context;
  const all = [...program.models, ...program.enums].sort((a, b) => compareText(a.id, b.id));
  const pinned = new Map(Object.entries(rename));
  const byName = new Map<string, Named[]>();
  for (const type of all) {
    const name = pascalCase(pinned.get(qualifiedNameOf(type)) ?? pinned.get(type.name) ?? type.name);
    byName.set(name, [...(byName.get(name) ?? []), { ...type, name }]);
  }
  const known = (): string[] => all.flatMap((type) => [type.name, qualifiedNameOf(type)]);
  for (const key of pinned.keys()) if (!known().includes(key)) reportUnused("rename", key, known(), context);

  const names = new Map<string, string>();
  const scope = new Scope();
  scope.reserve([...byName].filter(([, types]) => types.length === 1).map(([name]) => name));
  for (const [name, types] of byName) {
    const depth = distinguishingDepth(types);
    for (const type of types) {
      const exported = types.length === 1 ? name : scope.claim(prefixedName(type, depth));
      names.set(type.id, exported);
      if (exported === name) continue;
      const renamed = `"${qualifiedNameOf(type)}"`;
      diagnostics.report("name-clash", type.source, { things: "types", name, renamed, exported });
    }
  }

  const renamed = <T extends Named>(types: readonly T[]): T[] =>
    types
      .map((type) => ({ ...type, name: names.get(type.id) ?? type.name }))
      .sort((a, b) => compareText(a.name, b.name));
  return { ...program, models: renamed(program.models), enums: renamed(program.enums) };
}

interface Depth {
  /** The qualifiers that all share at their end, such as `Models` or `dto`, and that therefore say nothing. */
  readonly shared: number;
  readonly used: number;
}

function prefixedName({ qualifiers, name }: Named, { shared, used }: Depth): string {
  const own = qualifiers.slice(0, qualifiers.length - shared);
  return pascalCase([...(used > 0 ? own.slice(-used) : []), name].join(" "));
}

/** The fewest qualifiers that tell the types apart, or none if none do. */
function distinguishingDepth(types: readonly Named[]): Depth {
  const longest = Math.max(...types.map(({ qualifiers }) => qualifiers.length));
  const count = (key: (type: Named) => unknown): number => new Set(types.map(key)).size;
  let shared = 0;
  while (shared < longest && count(({ qualifiers }) => qualifiers.at(-1 - shared)) === 1) shared++;
  const namesAt = (used: number): number => count((type) => prefixedName(type, { shared, used }));
  let used = 0;
  while (namesAt(used) < namesAt(longest)) used++;
  return { shared, used };
}
