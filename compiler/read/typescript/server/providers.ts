/** The global pipes that are provided as `APP_PIPE`. */
import { ts } from "ts-morph";
import type { SourcePosition } from "../../../model/index.js";
import { anyValue } from "../carry/probe.js";
import { type Evaluator, isExport, optionOf, type Value } from "../evaluate/values.js";
import type { Placed } from "../pipes/recognise.js";
import { codeIn, nameOf, positionOf } from "../project/syntax.js";
import type { Reading } from "../reading.js";
import { scopeAround } from "./startup.js";

export interface Provider extends Placed {
  readonly node: ts.Node;
}

/** All that are written in a file, whether a module lists them or not. */
export function pipeProvidersIn(file: string, { evaluator }: Reading): Provider[] {
  const { project } = evaluator;
  if (!project.sources.read(file)?.includes("APP_PIPE")) return [];
  return codeIn(project.module(file).source)
    .filter(ts.isObjectLiteralExpression)
    .filter(({ properties }) => properties.some((property) => nameOf(property) === "provide"))
    .flatMap((node) => {
      const placed = providedPipe(
        scopeAround(node, evaluator.scopeOf(node)).evaluate(node),
        positionOf(node),
        evaluator,
      );
      return placed ? { ...placed, node } : [];
    });
}

export function providedPipe(provider: Value, source: SourcePosition, evaluator: Evaluator): Placed | undefined {
  if (!isExport(optionOf(provider, "provide"), "@nestjs/core", "APP_PIPE")) return undefined;
  const factory = optionOf(provider, "useFactory");
  if (factory) return { pipe: evaluator.call(factory, [anyValue, anyValue, anyValue]), source };
  const [pipe] = ["useValue", "useClass", "useExisting"].map((name) => optionOf(provider, name)).filter(Boolean);
  return { pipe: typeof pipe === "string" ? anyValue : pipe, source };
}
