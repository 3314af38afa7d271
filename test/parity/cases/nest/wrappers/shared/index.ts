export * from "./fields";
export { default as limits, Role as UserRole } from "./limits";
export * as patterns from "./patterns";
