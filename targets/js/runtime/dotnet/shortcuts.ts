// Each gives JSON that its converter would leave as it is, and else undefined. They spare most members a conversion.

/** Browsers from before 2023 lack the method, and take the long way. */
export function asText(json: unknown): string | undefined {
  return typeof json === "string" && (json as { isWellFormed?: () => boolean }).isWellFormed?.() ? json : undefined;
}

export function asInt32(json: unknown): number | undefined {
  return typeof json === "number" && (json | 0) === json ? json : undefined;
}

export function asFloat64(json: unknown): number | undefined {
  return typeof json === "number" ? json : undefined;
}

export function asBool(json: unknown): boolean | undefined {
  return typeof json === "boolean" ? json : undefined;
}
