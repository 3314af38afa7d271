/** DataAnnotations' custom rules, for the .NET reader. */
import { serverOnly } from "../../../../diagnostics/index.js";
import type { Memory } from "../../../../memory/index.js";
import { message } from "../../../../model/build.js";
import type { Message, SourcePosition } from "../../../../model/index.js";
import type { Formatter } from "../../../dotnet/attributes/use.js";
import type { CustomCode, CustomRule, Site } from "../../../dotnet/checks/custom.js";
import type { Outcome } from "../../../dotnet/checks/outcome.js";
import type { Occasion } from "../../../dotnet/messages/message.js";
import { attributeName } from "../../../dotnet/names.js";
import { camelCase } from "../../../dotnet/naming.js";
import type { SourceType } from "../../symbols/symbols.js";
import type { Frame } from "../core/frame.js";
import { nullValue } from "../core/values.js";
import { messageText } from "../meaning/results.js";
import { partsOf } from "../meaning/text.js";
import type { Translator } from "../translator.js";
import { runAttribute, runFormatter } from "./attribute.js";
import { judgedValue } from "./context.js";
import { runCustomValidation, runErrorInfo, runValidate } from "./methods.js";

export function customCode(translator: Translator, memory: Memory): CustomCode {
  // The rules of a run share their helpers, so a translation is of no use to another run.
  const inThisRun = (): Translator => {
    memory.holdsForThisRun();
    return translator;
  };
  return {
    translate: (rule, site) => translateRule(rule, site, inThisRun()),
    format: (formatter, occasion, site) => translateFormatter(formatter, occasion, site, inThisRun()),
  };
}

interface RuleCode {
  readonly name: string;
  readonly source: SourcePosition;
  /** The full name of the class that holds it. */
  readonly className: string | undefined;
  readonly run: (type: SourceType, frame: Frame) => void;
}

function ruleCodeOf(rule: CustomRule, { model }: Site): RuleCode {
  if (rule.kind === "errorInfo") {
    return {
      name: "DataErrorInfo",
      source: model.declaration.source,
      className: model.declaration.fullName,
      run: runErrorInfo,
    };
  }
  if (rule.kind === "validate") {
    return {
      name: "Validate",
      source: rule.method.source,
      className: rule.owner.declaration.fullName,
      run: runValidate,
    };
  }
  const {
    attribute,
    layers: [own],
    isOnNull,
  } = rule;
  const [named] = attribute.arguments.flatMap(({ value }) =>
    value.kind === "type" && value.type.kind === "named" ? value.type.name : [],
  );
  return {
    name: attributeName(attribute),
    source: attribute.source,
    className: own?.fullName ?? named,
    run: (type, frame) =>
      (own ? runAttribute : runCustomValidation)(attribute, type, isOnNull ? nullValue : judgedValue(frame), frame),
  };
}

function translateRule(rule: CustomRule, site: Site, translator: Translator): Outcome {
  const { name, source, className = "", run } = ruleCodeOf(rule, site);
  const type = translator.session.codebase.types.get(className);
  const scope = type?.parts[0]?.scope;
  if (!type || !scope) return { serverOnly: serverOnly("custom-code") };
  return translator.steps({ site, scope, rule: camelCase(name), source }, (frame) => run(type, frame));
}

function translateFormatter(
  { attribute, className }: Formatter,
  occasion: Occasion,
  site: Site,
  translator: Translator,
): Message | undefined {
  const type = translator.session.codebase.types.get(className);
  const scope = type?.parts[0]?.scope;
  if (!type || !scope) return undefined;
  const { builtin, source } = occasion.use;
  const task = { site, scope, rule: camelCase(builtin), source };
  const outcome = translator.expression(task, (frame) =>
    messageText(() => runFormatter(attribute, type, occasion, frame), frame),
  );
  return "expression" in outcome ? message(...partsOf(outcome.expression)) : undefined;
}
