/** Tells a rule that needs something of the server's from one that is only written outside the subset. */

import { foreignBaseOf } from "../../fluent/library.js";
import { lookUp } from "../../symbols/names.js";
import type { Scope } from "../../symbols/symbols.js";
import type { Syntax } from "../../syntax/syntax.js";
import { fileContent } from "./refusal.js";

const namesByResource = {
  "a service": "GetService GetRequiredService GetServices DependencyResolver ServiceLocator",
  "a database": "DbContext SqlConnection NpgsqlConnection SqliteConnection MySqlConnection OleDbConnection",
  "the server's files": "File Directory FileInfo DirectoryInfo",
  "the server's configuration": "Environment ConfigurationManager WebConfigurationManager",
  [fileContent]: "OpenReadStream InputStream MemoryStream",
  "the network": "HttpClient WebClient WebRequest Dns",
  "the current request": "HttpContext",
};

const resources: ReadonlyMap<string, string> = new Map(
  Object.entries(namesByResource).flatMap(([resource, names]) => names.split(" ").map((name) => [name, resource])),
);

/** It decides only which remedy is given: the rule stays on the server either way. */
export function serverResourceIn(node: Syntax, scope: Scope): string | undefined {
  if (node.type !== "identifier") return node.children.map((child) => serverResourceIn(child, scope)).find(Boolean);
  const own = lookUp(node.name, scope);
  if (own?.kind !== "source") return resources.get(node.name);
  return foreignBaseOf(own)?.syntax.name.endsWith("DbContext") ? "a database" : undefined;
}
