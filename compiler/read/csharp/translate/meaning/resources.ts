/** Texts from resource files take the way that those of attributes do. */

import type { AttributeUse } from "../../../dotnet/attributes/use.js";
import type { Constant } from "../../../dotnet/declarations.js";
import { type Formattable, plain } from "../../../dotnet/messages/composite-format.js";
import { messageOf } from "../../../dotnet/messages/message.js";
import { namedType } from "../../symbols/types.js";
import type { Frame } from "../core/frame.js";
import { knownText, refuseUse, type Value } from "../core/values.js";
import { unknownMessage } from "./results.js";
import { formattableOf } from "./text.js";

/** A property of the class that is generated for a `.resx` file. */
export function resourceText(className: string, key: string, frame: Frame): Value {
  const properties = new Map<string, Constant>([
    ["ErrorMessageResourceType", { kind: "type", type: namedType(className) }],
    ["ErrorMessageResourceName", { kind: "string", value: key }],
  ]);
  return resourceIn({ builtin: "Validation", arguments: [], properties, source: frame.run.source });
}

/** The text that an attribute's properties name. */
export function resourceIn(use: AttributeUse): Value {
  return {
    kind: "resource",
    filled(values, { run: { site, source } }) {
      const formattable = (value: Value): Formattable => {
        const text = knownText(value);
        const number = value.kind === "datum" ? formattableOf(value, site.server) : undefined;
        return text === undefined ? (number ?? refuseUse(value, "in a text from a resource")) : plain(text);
      };
      const [label = plain("{0}"), ...rest] = values?.map(formattable) ?? [];
      const template = unknownMessage(site.member).parts.join("").replace(/[{}]/g, "$&$&");
      return messageOf({ ...use, source }, label.format("") ?? "", { template, values: rest }, site);
    },
  };
}
