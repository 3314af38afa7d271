import { Native } from "../evaluate/values.js";
import { applyDecorator } from "../metadata/apply.js";
import { decoratorFactory, LibraryFunction } from "../metadata/registration.js";

export const nestCommon: readonly Native[] = [
  new Native(
    "applyDecorators",
    (decorators) =>
      new LibraryFunction("applyDecorators", (args, evaluator) => {
        for (const decorator of decorators) applyDecorator(decorator, args, evaluator);
        return undefined;
      }),
  ),
  decoratorFactory("UsePipes", (pipes) => ({ kind: "pipes", pipes })),
  decoratorFactory("Body", (pipes) => ({ kind: "body", pipes })),
  decoratorFactory("Query", (pipes) => ({ kind: "query", pipes })),
  decoratorFactory("Param", (pipes) => ({ kind: "query", pipes })),
];
