import type { JsonObject } from "../../json.js";
import { failuresOf } from "../../validate.js";
import { planOf } from "../rules/plan.js";
import { readEntries } from "../server/error-entries.js";
import { segmentsOf } from "../server/keys.js";
import { PlaceFinder } from "../server/places.js";
import { partsOfNode } from "../server/server-errors.js";
import { isShowable } from "../server/showable.js";
import type { FiledError } from "../tree/filing.js";
import type { GroupNode } from "../tree/group.js";
import { type FormNode, nearestNode } from "../tree/node.js";

/** The errors of a dry run that only the server could have found in its body, each on its node. */
export function placeDryRunErrors(errors: JsonObject, root: GroupNode, body: JsonObject, prefix = ""): FiledError[] {
  // A stand-in or a member that was left out can break a rule of the browser's, also one on another field.
  const explained = new Set(failuresOf(body, root.schema.body).map(({ path }) => nearestNode(root, path)));
  const finder = new PlaceFinder<FormNode>(root, partsOfNode);
  const leading = segmentsOf(prefix.toLowerCase());
  return readEntries(errors).flatMap(({ path = [], message }): FiledError[] => {
    const hasPrefix = leading.every((segment, index) => segment === path[index]?.toLowerCase());
    const paths = hasPrefix ? [path.slice(leading.length), path] : [path];
    // An error of a member that the form lacks is not for the model above it to show.
    const node = paths.map((each) => finder.exactly(each, ({ kind }) => kind === "value")).find(Boolean);
    if (!node || explained.has(node) || !isShowable(message, "message")) return [];
    const { schema } = node.owner ?? root;
    return [[node, { rule: "server", message: planOf(schema).wording(node.field?.name, "server", message) }]];
  });
}
