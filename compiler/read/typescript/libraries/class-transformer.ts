import { type Native, ObjectValue } from "../evaluate/values.js";
import { decoratorFactory } from "../metadata/registration.js";

export const plainToClass = 0;

export const transformationType = new ObjectValue([
  ["PLAIN_TO_CLASS", plainToClass],
  ["CLASS_TO_PLAIN", 1],
  ["CLASS_TO_CLASS", 2],
]);

export const classTransformer: readonly Native[] = [
  decoratorFactory("Type", ([code, options]) => ({ kind: "type", code, options })),
  decoratorFactory("Transform", ([code, options]) => ({ kind: "transform", code, options })),
  decoratorFactory("Expose", ([options]) => ({ kind: "expose", options })),
  decoratorFactory("Exclude", ([options]) => ({ kind: "exclude", options })),
];
