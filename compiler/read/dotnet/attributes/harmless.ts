/** Attributes that no reader can see into, and that are known not to be rules. */
import { simpleName } from "../names.js";

/** Where a reader has resolved a name, its namespace tells. */
const harmlessNamespaces =
  /^(?:System|Microsoft|Newtonsoft|Swashbuckle|NSwag|NJsonSchema|MongoDB|JetBrains|AutoMapper)\./;

/** An unresolved name might be in any namespace in scope, `System` among them, so it must tell by itself. */
const harmlessPrefixes =
  /^(?:Json|Xml|Yaml|Bson|Proto|MessagePack|MemoryPack|Swagger|OpenApi|GraphQL|Dynamo|From|Bind)[A-Z]/;

const harmlessNames = new Set(
  `AdaptIgnore AdaptMember AllowHtml AllowNull AutoMap Browsable CanBeNull Category Column Comment ConcurrencyCheck
  DatabaseGenerated DataContract DataMember DebuggerBrowsable DebuggerDisplay DefaultValue Description DisallowNull
  Display DisplayFormat DisplayName Editable EditorBrowsable ExcludeFromCodeCoverage ForeignKey GeneratedCode
  GenerateSerializer HiddenInput Id Ignore IgnoreDataMember IgnoreMap Immutable ImmutableObject Index Inject
  InverseProperty Key Keyless KnownType MapperIgnore MaybeNull MetadataType ModelBinder ModelMetadataType NotMapped
  NotNull ObservableProperty Obsolete Owned Parameter PersonalData Precision PrimaryKey ProtectedPersonalData
  PublicAPI ReadOnly ScaffoldColumn ScriptIgnore Serializable SkipRecursion SkipValidation SuppressMessage
  Table TempData
  Timestamp UIHint Unicode UsedImplicitly ValidatableType ValidateNever ViewData`.split(/\s+/),
);

/** `fullNames` are those that the attribute may have, the one as written first. */
export function isHarmless([fullName = ""]: readonly string[]): boolean {
  const name = simpleName(fullName).replace(/Attribute$/, "");
  return (
    harmlessNamespaces.test(fullName) ||
    harmlessPrefixes.test(name) ||
    harmlessNames.has(name) ||
    name.endsWith("Converter")
  );
}
