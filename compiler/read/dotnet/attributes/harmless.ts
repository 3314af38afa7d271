/** Attributes that no reader can see into, and that are known by their exact names not to be rules. */
import { cached } from "../../cached.js";
import { harmlessAttributes } from "./harmless.table.js";

/** Those of .NET 11, and of packages from which the table is not derived. */
const others: Readonly<Record<string, string>> = {
  "Dapper.Contrib.Extensions": "Computed ExplicitKey Key Table Write",
  DelegateDecompiler: "Computed Decompile",
  "Microsoft.ML.Data": "ColumnName LoadColumn NoColumn VectorType",
  MiniValidation: "SkipRecursion",
  "System.Runtime.CompilerServices": "Union",
};

const byNamespace = new Map<string, ReadonlySet<string>>();

function namesIn(namespace: string): ReadonlySet<string> {
  return cached(byNamespace, namespace, () => {
    const tables = [harmlessAttributes, others].filter((table) => Object.hasOwn(table, namespace));
    return new Set(tables.flatMap((table) => table[namespace]?.split(/\s+/) ?? []));
  });
}

/**
 * `fullNames` are those that the attribute may have. Code that compiles sees only one of them, so one that is known
 * is the one.
 */
export function isHarmless(fullNames: readonly string[]): boolean {
  return fullNames.some((fullName) => {
    const dot = fullName.lastIndexOf(".");
    const name = fullName.slice(dot + 1).replace(/`\d+/, "");
    return dot > 0 && namesIn(fullName.slice(0, dot)).has(name.replace(/(?<=.)Attribute$/, ""));
  });
}
