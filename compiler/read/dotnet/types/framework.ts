/** The framework's types other than scalars, by their full names. */

import type { TypeDeclaration } from "../declarations.js";
import { simpleName } from "../names.js";

export function inNamespace(namespace: string, names: string, arity = ""): string[] {
  return names.split(" ").map((name) => `${namespace}.${name}${arity}`);
}

const generic = "System.Collections.Generic";
const immutable = "System.Collections.Immutable";

export const lists: ReadonlySet<string> = new Set([
  ...inNamespace(generic, "List IList ICollection IEnumerable IReadOnlyList IReadOnlyCollection", "`1"),
  ...inNamespace(generic, "LinkedList Queue", "`1"),
  ...inNamespace(immutable, "ImmutableList IImmutableList", "`1"),
  ...inNamespace("System.Collections.ObjectModel", "Collection ObservableCollection", "`1"),
]);

export const sets: ReadonlySet<string> = new Set([
  ...inNamespace(generic, "HashSet ISet SortedSet", "`1"),
  ...inNamespace(immutable, "ImmutableHashSet IImmutableSet", "`1"),
]);

export const dictionaries: ReadonlySet<string> = new Set([
  ...inNamespace(generic, "Dictionary IDictionary IReadOnlyDictionary SortedDictionary SortedList", "`2"),
  ...inNamespace(immutable, "ImmutableDictionary IImmutableDictionary", "`2"),
  "System.Collections.Concurrent.ConcurrentDictionary`2",
]);

export interface Collection {
  readonly kind: "list" | "set" | "dictionary";
  readonly isStruct?: true;
  /** The serializer that can fill it, where the other throws. */
  readonly only?: "newtonsoft";
}

/** The collections that come only from JSON. */
export const serializedCollections: ReadonlyMap<string, Collection> = new Map([
  [`${generic}.Stack\`1`, { kind: "list" }],
  [`${immutable}.ImmutableArray\`1`, { kind: "list", isStruct: true }],
  [`${immutable}.ImmutableSortedSet\`1`, { kind: "set" }],
  [`${immutable}.ImmutableSortedDictionary\`2`, { kind: "dictionary" }],
  ["System.Collections.Concurrent.ConcurrentQueue`1", { kind: "list" }],
  ["System.Collections.Concurrent.ConcurrentStack`1", { kind: "list" }],
  ["System.Collections.ObjectModel.ReadOnlyCollection`1", { kind: "list", only: "newtonsoft" }],
  ["System.Collections.ObjectModel.ReadOnlyDictionary`2", { kind: "dictionary", only: "newtonsoft" }],
  ["System.ComponentModel.BindingList`1", { kind: "list" }],
]);

/** Reference types that take any JSON. */
export const anyJson: ReadonlySet<string> = new Set([
  "System.Object",
  "System.Text.Json.JsonDocument",
  "System.Text.Json.Nodes.JsonNode",
]);

export const jsonElement = "System.Text.Json.JsonElement";

/** What a view is given to show, and no form sends. They have no rules. */
export const displayTypes: ReadonlySet<string> = new Set([
  ...["Microsoft.AspNetCore.Mvc.Rendering", "System.Web.Mvc"].flatMap((namespace) =>
    inNamespace(namespace, "MultiSelectList SelectList SelectListGroup SelectListItem"),
  ),
  ...inNamespace("Microsoft.AspNetCore.Html", "HtmlString IHtmlContent"),
  ...inNamespace("Microsoft.AspNetCore.Identity", "IdentityError IdentityRole IdentityUser UserLoginInfo"),
  ...inNamespace("Microsoft.AspNetCore.Identity", "IdentityRole IdentityUser", "`1"),
  ...inNamespace("Microsoft.AspNet.Identity.EntityFramework", "IdentityRole IdentityUser"),
  ...inNamespace("System.Web", "HtmlString IHtmlString"),
  "Microsoft.AspNet.Identity.UserLoginInfo",
  "Microsoft.AspNetCore.Authentication.AuthenticationScheme",
  "System.Web.Mvc.MvcHtmlString",
]);

export const nowhere = { attributes: [], source: { file: "", line: 0, column: 0 } } as const;

export function emptyClass(fullName: string): TypeDeclaration {
  return {
    ...nowhere,
    kind: "class",
    name: simpleName(fullName),
    fullName,
    namespace: fullName.slice(0, fullName.lastIndexOf(".")),
    outerNames: [],
    isRecord: false,
    isAbstract: false,
    isStatic: false,
    typeParameters: [],
    interfaces: [],
    properties: [],
    fields: [],
    constructors: [],
    methods: [],
    enumMembers: [],
  };
}

/** The one enum of the framework's that models often have. */
export const dayOfWeek: TypeDeclaration = {
  ...emptyClass("System.DayOfWeek"),
  kind: "enum",
  enumMembers: ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"].map((name, index) => ({
    ...nowhere,
    name,
    value: BigInt(index),
  })),
};
