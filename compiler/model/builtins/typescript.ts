/** What class-validator, class-transformer and NestJS do. */
export type TypeScriptBuiltin = never;
