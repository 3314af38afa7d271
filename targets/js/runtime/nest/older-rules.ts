/** Tests as earlier releases of class-validator and validator.js have them. */
import { isJsonObject } from "../json.js";

export function isTextOfOlderLength(value: unknown, countsSelectors: boolean, min?: number, max?: number): boolean {
  if (typeof value !== "string") return false;
  const pairs = value.match(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g)?.length ?? 0;
  const selectors = countsSelectors ? 0 : (value.match(/\uFE0E|\uFE0F/g)?.length ?? 0);
  const length = value.length - pairs - selectors;
  return length >= (min || 0) && (max === undefined || length <= max);
}

/** Before class-validator 0.14.1, the option had the opposite meaning. */
export function hasAnyOlderMember(value: unknown, options?: { readonly nullable?: boolean }): boolean {
  const counts = (member: unknown): boolean => options?.nullable !== true || (member !== undefined && member !== null);
  return isJsonObject(value) && Object.values(value).some(counts);
}

type OlderPhoneParser = (text: string, region?: string) => { isValid(): boolean } | undefined;

/** Before class-validator 0.14.1, the number could be of any region, and have white space around it. */
export function isOlderPhoneNumber(parse: OlderPhoneParser, value: unknown, region?: string): boolean {
  return typeof value === "string" && (parse(value, region)?.isValid() ?? false);
}
