/** What the methods of .NET's library do to the collections that they are called on or passed. */

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Those that change the collection on which they are called. */
export const changingMethods: ReadonlySet<string> = words(
  `Add AddFirst AddLast AddOrUpdate AddRange Clear Dequeue Enqueue ExceptWith GetOrAdd Insert InsertRange IntersectWith
  Pop Push Remove RemoveAll RemoveAt RemoveFirst RemoveLast RemoveRange RemoveType RemoveWhere SetValue Sort
  SymmetricExceptWith TryAdd TryDequeue TryPop TryRemove TryUpdate UnionWith`,
);

/** Those that neither change nor keep a collection that they are passed. */
const readingMethods = words(
  `AddRange All Any AppendArgument AppendFormat AppendJoin BinarySearch Concat Contains ContainsAny Count Create
  CreateRange Equal Equals Except ExceptWith Exists Find FindAll FindIndex Format IndexOf IndexOfAny InsertRange Intersect
  IntersectWith IsProperSubsetOf IsProperSupersetOf IsSubsetOf IsSupersetOf Join LastIndexOf LastIndexOfAny NotEqual
  Overlaps ReferenceEquals SequenceEqual Serialize SerializeObject SetEquals Split SymmetricExceptWith Trim TrimEnd
  TrimStart TrueForAll TryParseExact Union UnionWith WithMessage Write WriteLine Zip`,
);

export function onlyReadsArguments(method: string): boolean {
  return readingMethods.has(method) || /^(?:ThrowIf|Log)[A-Z]/.test(method);
}

/** Those that give one item of a collection. */
export const itemMethods: ReadonlySet<string> = words(
  `ElementAt ElementAtOrDefault Find FindLast First FirstOrDefault GetValueOrDefault Last LastOrDefault MaxBy MinBy Peek
  Single SingleOrDefault`,
);

/** Those that give a number, a boolean or a string, whatever the items are. */
export const summaryMethods: ReadonlySet<string> = words(
  "All Any Average Contains ContainsKey ContainsValue Count Exists IndexOf Sum ToString TrueForAll TryGetValue",
);
