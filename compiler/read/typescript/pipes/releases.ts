/** How the ValidationPipe differs between releases of @nestjs/common, as their sources show. */
import { isAtLeast, type Version } from "../project/versions.js";

/** Whether it refuses a body that is no object even if no rule fails on it. */
export function refusesNonObjects(nest: Version): boolean {
  return isAtLeast(nest, nest[0] === 11 ? [11, 2, 8] : [12, 2, 0]);
}

/** Whether it gives the messages of a field of the body beside those of what lies inside the field. */
export function showsParentErrors(nest: Version): boolean {
  return isAtLeast(nest, [12, 1, 3]);
}

/** Whether it turns off `forbidUnknownValues`, which class-validator has on since 0.14. */
export function allowsUnknownValues(nest: Version): boolean {
  return isAtLeast(nest, [9, 3, 2]);
}
