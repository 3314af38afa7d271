/** What the annotations that refuse nothing tell a form. */

import type { Display, InputKind, Remote } from "../../../model/index.js";
import { dataTypes } from "../../dotnet/members/display.js";
import type { KeptNames } from "../../kept-names.js";
import { jsonOf } from "../evaluate/json.js";
import { keptNameOf } from "../evaluate/kept.js";
import { known, settled, Unknown, type Value } from "../evaluate/values.js";
import type { Property } from "../metadata/metadata.js";
import { descriptionOf } from "../types/registry.js";
import { type Annotation, listed, optionsAt, textIn } from "./annotation.js";
import { fieldNamed, messageAt, ownField, type Site } from "./site.js";

const inputsByRule = new Map<string, InputKind>([
  ["EmailAddress", "email"],
  ["Phone", "tel"],
  ["Url", "url"],
]);

export function displayOf(
  { name, node }: Property,
  annotations: readonly Annotation[],
  initialValue: Value,
  kept: KeptNames,
): Display {
  const isOfKeptClass = keptNameOf(node.parent, kept) !== undefined;
  const display = isOfKeptClass ? undefined : annotations.find((each) => each.name === "Display");
  const given = display && settled(() => optionsAt(display, 0, "name"));
  const options = given === undefined || given instanceof Unknown ? new Map<string, Value>() : given;
  const dataType = annotations.find((each) => each.name === "DataType")?.args[0];
  const order = options.get("order");
  return {
    label: textIn(options, "name") ?? name,
    description: textIn(options, "description") ?? descriptionOf(node, kept),
    placeholder: textIn(options, "prompt"),
    order: typeof order === "number" ? order : undefined,
    input: dataTypes.get(String(dataType)) ?? annotations.map((each) => inputsByRule.get(each.name)).find(Boolean),
    initial: jsonOf(initialValue),
  };
}

export function remoteOf(site: Site): Remote {
  const options = optionsAt(site.annotation, 1);
  return {
    url: String(known(site.annotation.args[0])),
    method: textIn(options, "httpMethod") === "POST" ? "POST" : "GET",
    additionalFields: listed(options.get("additionalFields") ?? []).map((name) => fieldNamed(name, site).name),
    message: messageAt(1, "'{0}' is invalid.", [ownField(site).label], site),
  };
}
