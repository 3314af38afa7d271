/** The options of NestJS's ValidationPipe that bear on a verdict, under its own names. */
export interface ValidationPipeSettings {
  readonly whitelist?: boolean;
  readonly forbidNonWhitelisted?: boolean;
  readonly forbidUnknownValues?: boolean;
  readonly skipMissingProperties?: boolean;
  readonly skipNullProperties?: boolean;
  readonly skipUndefinedProperties?: boolean;
  readonly stopAtFirstError?: boolean;
  readonly dismissDefaultMessages?: boolean;
  readonly groups?: readonly string[];
  readonly always?: boolean;
  readonly strictGroups?: boolean;
  readonly transformOptions?: {
    readonly enableImplicitConversion?: boolean;
    readonly excludeExtraneousValues?: boolean;
    readonly exposeDefaultValues?: boolean;
    readonly exposeUnsetFields?: boolean;
    readonly groups?: readonly string[];
  };
}
