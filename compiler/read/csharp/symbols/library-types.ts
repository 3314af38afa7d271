/**
 * The types of .NET and of common packages that bear on a model. Each list holds metadata names. A type that is not
 * here is passed on as unresolved, and whatever depends on it is reported.
 */
export interface LibraryNamespace {
  readonly class?: string;
  readonly struct?: string;
  readonly interface?: string;
  /** Without their `Attribute` suffix. */
  readonly attributes?: string;
  /** Members count up from 0, or from the last `=`. */
  readonly enums?: Readonly<Record<string, string>>;
}

export const frameworkTypes: Readonly<Record<string, LibraryNamespace>> = {
  System: {
    class:
      "Object String Uri Version Type Array Enum Attribute Exception ArgumentNullException Console Math BitConverter Convert Activator Nullable StringComparer Tuple`2 Tuple`3",
    struct: `Boolean Char SByte Byte Int16 UInt16 Int32 UInt32 Int64 UInt64 Int128 UInt128 IntPtr UIntPtr Half Single
      Double Decimal Guid DateTime DateTimeOffset DateOnly TimeOnly TimeSpan Nullable\`1 Void Memory\`1
      ReadOnlyMemory\`1 ValueTuple\`2 ValueTuple\`3`,
    interface:
      "IEquatable`1 IComparable IComparable`1 IConvertible ICloneable IDisposable IFormattable IParsable`1 IServiceProvider",
    attributes: "Flags Obsolete Serializable NonSerialized AttributeUsage",
    enums: {
      AttributeTargets: `Assembly=1 Module Class=4 Struct=8 Enum=16 Constructor=32 Method=64 Property=128 Field=256
        Event=512 Interface=1024 Parameter=2048 Delegate=4096 ReturnValue=8192 GenericParameter=16384 All=32767`,
      DateTimeKind: "Unspecified Utc Local",
      DayOfWeek: "Sunday Monday Tuesday Wednesday Thursday Friday Saturday",
      MidpointRounding: "ToEven AwayFromZero ToZero ToNegativeInfinity ToPositiveInfinity",
      StringComparison: `CurrentCulture CurrentCultureIgnoreCase InvariantCulture InvariantCultureIgnoreCase Ordinal
        OrdinalIgnoreCase`,
      StringSplitOptions: "None RemoveEmptyEntries TrimEntries",
      UriHostNameType: "Unknown Basic Dns IPv4 IPv6",
      TypeCode: `Empty Object DBNull Boolean Char SByte Byte Int16 UInt16 Int32 UInt32 Int64 UInt64 Single Double Decimal
        DateTime String=18`,
      UriKind: "RelativeOrAbsolute Absolute Relative",
    },
  },
  "System.Collections": {
    class: "ArrayList Comparer Hashtable",
    interface: "IEnumerable ICollection IList IDictionary",
  },
  "System.Collections.Concurrent": { class: "ConcurrentDictionary`2 ConcurrentQueue`1 ConcurrentStack`1" },
  "System.Collections.Generic": {
    class:
      "Comparer`1 EqualityComparer`1 List`1 HashSet`1 SortedSet`1 LinkedList`1 Queue`1 Stack`1 Dictionary`2 SortedDictionary`2 SortedList`2",
    struct: "KeyValuePair`2",
    interface: `IEnumerable\`1 ICollection\`1 IList\`1 ISet\`1 IDictionary\`2 IReadOnlyCollection\`1 IReadOnlyList\`1
      IReadOnlySet\`1 IReadOnlyDictionary\`2 IAsyncEnumerable\`1`,
  },
  "System.Collections.Immutable": {
    class: "ImmutableList`1 ImmutableHashSet`1 ImmutableSortedSet`1 ImmutableDictionary`2 ImmutableSortedDictionary`2",
    struct: "ImmutableArray`1",
    interface: "IImmutableList`1 IImmutableSet`1 IImmutableDictionary`2",
  },
  "System.Collections.ObjectModel": {
    class: "Collection`1 ObservableCollection`1 ReadOnlyCollection`1 ReadOnlyDictionary`2",
  },
  "System.ComponentModel": {
    class: "BindingList`1 TypeDescriptor",
    interface: "INotifyPropertyChanged INotifyPropertyChanging INotifyDataErrorInfo IDataErrorInfo",
    attributes: `Bindable Browsable Category DefaultValue Description DisplayName EditorBrowsable PasswordPropertyText
      ReadOnly TypeConverter`,
  },
  "System.ComponentModel.DataAnnotations": {
    class: "ValidationContext ValidationResult ValidationException Validator",
    interface: "IValidatableObject",
    attributes: `AllowedValues Base64String Compare ConcurrencyCheck CreditCard CustomValidation DataType DeniedValues
      Display DisplayColumn DisplayFormat Editable EmailAddress EnumDataType FileExtensions FilterUIHint Key Length
      MaxLength MetadataType MinLength Phone Range RegularExpression Required ScaffoldColumn StringLength Timestamp
      UIHint Url Validation Association`,
    enums: {
      DataType: `Custom DateTime Date Time Duration PhoneNumber Currency Text Html MultilineText EmailAddress Password
        Url ImageUrl CreditCard PostalCode Upload`,
    },
  },
  "System.ComponentModel.DataAnnotations.Schema": {
    attributes: "Column ComplexType DatabaseGenerated ForeignKey InverseProperty NotMapped Table",
    enums: { DatabaseGeneratedOption: "None Identity Computed" },
  },
  "System.Diagnostics": { attributes: "DebuggerBrowsable DebuggerDisplay DebuggerStepThrough" },
  "System.Diagnostics.CodeAnalysis": {
    attributes: `AllowNull DisallowNull ExcludeFromCodeCoverage MaybeNull MemberNotNull MemberNotNullWhen NotNull
      NotNullWhen SetsRequiredMembers StringSyntax SuppressMessage`,
  },
  "System.Globalization": {
    class: "CultureInfo",
    enums: {
      DateTimeStyles: `None AllowLeadingWhite AllowTrailingWhite AllowInnerWhite=4 AllowWhiteSpaces=7
        NoCurrentDateDefault=8 AdjustToUniversal=16 AssumeLocal=32 AssumeUniversal=64 RoundtripKind=128`,
      NumberStyles: `None AllowLeadingWhite AllowTrailingWhite AllowLeadingSign=4 Integer=7 AllowTrailingSign=8
        AllowParentheses=16 AllowDecimalPoint=32 AllowThousands=64 Number=111 AllowExponent=128 Float=167
        AllowCurrencySymbol=256 Currency=383 Any=511 AllowHexSpecifier=512 HexNumber=515 AllowBinarySpecifier=1024
        BinaryNumber=1027`,
    },
  },
  "System.Reflection": {
    class: "CustomAttributeExtensions",
    enums: {
      BindingFlags: `Default IgnoreCase DeclaredOnly Instance=4 Static=8 Public=16 NonPublic=32 FlattenHierarchy=64
        InvokeMethod=256 CreateInstance=512 GetField=1024 SetField=2048 GetProperty=4096 SetProperty=8192
        PutDispProperty=16384 PutRefDispProperty=32768 ExactBinding=65536 SuppressChangeType=131072
        OptionalParamBinding=262144 IgnoreReturn=16777216 DoNotWrapExceptions=33554432`,
    },
  },
  "System.IO": { class: "Stream Path" },
  "System.Linq": { class: "Enumerable" },
  "System.Net": { class: "IPAddress" },
  "System.Net.Mail": { class: "MailAddress" },
  "System.Net.Sockets": {
    enums: {
      AddressFamily: `Unknown=-1 Unspecified Unix InterNetwork ImpLink Pup Chaos NS Ipx=6 Iso Osi=7 Ecma DataKit Ccitt
        Sna DecNet DataLink Lat HyperChannel AppleTalk NetBios VoiceView FireFox Banyan=21 Atm InterNetworkV6 Cluster
        Ieee12844 Irda NetworkDesigners=28 Max Packet=65536 ControllerAreaNetwork`,
    },
  },
  "System.Numerics": { struct: "BigInteger" },
  "System.Runtime.Serialization": {
    attributes: "DataContract DataMember EnumMember IgnoreDataMember KnownType OnDeserialized OnDeserializing",
  },
  "System.Security.Claims": { class: "ClaimsPrincipal" },
  "System.Text": { class: "Encoding" },
  "System.Text.Json": {
    class: "JsonDocument JsonException JsonNamingPolicy JsonSerializer",
    struct: "JsonElement",
    enums: { JsonValueKind: "Undefined Object Array String Number True False Null" },
  },
  "System.Text.Json.Nodes": { class: "JsonNode JsonObject JsonArray JsonValue" },
  "System.Text.Json.Serialization": {
    class:
      "JsonConverter JsonConverter`1 JsonConverterFactory JsonStringEnumConverter JsonStringEnumConverter`1 JsonNumberEnumConverter`1",
    interface: "IJsonOnDeserialized IJsonOnDeserializing",
    attributes: `JsonConstructor JsonConverter JsonDerivedType JsonExtensionData JsonIgnore JsonInclude
      JsonNumberHandling JsonObjectCreationHandling JsonPolymorphic JsonPropertyName JsonPropertyOrder JsonRequired
      JsonSerializable JsonStringEnumMemberName JsonUnmappedMemberHandling`,
    enums: {
      JsonIgnoreCondition: "Never Always WhenWritingDefault WhenWritingNull WhenWriting WhenReading",
      JsonNumberHandling: "Strict AllowReadingFromString WriteAsString AllowNamedFloatingPointLiterals=4",
      JsonObjectCreationHandling: "Replace Populate",
      JsonUnknownDerivedTypeHandling: "FailSerialization FallBackToBaseType FallBackToNearestAncestor",
      JsonUnmappedMemberHandling: "Skip Disallow",
    },
  },
  "System.Text.RegularExpressions": {
    class: "Regex",
    attributes: "GeneratedRegex",
    enums: {
      RegexOptions: `None IgnoreCase Multiline ExplicitCapture=4 Compiled=8 Singleline=16 IgnorePatternWhitespace=32
        RightToLeft=64 ECMAScript=256 CultureInvariant=512 NonBacktracking=1024`,
    },
  },
  "System.Threading": { struct: "CancellationToken" },
  "System.Threading.Tasks": { class: "Task Task`1", struct: "ValueTask ValueTask`1" },
  "System.Xml.Serialization": {
    attributes: "XmlArray XmlArrayItem XmlAttribute XmlElement XmlEnum XmlIgnore XmlRoot XmlText XmlType",
  },
  "Microsoft.AspNetCore.Authorization": { attributes: "AllowAnonymous Authorize" },
  "Microsoft.AspNetCore.Components": {
    class: "ComponentBase",
    attributes: "CascadingParameter Inject Parameter SupplyParameterFromForm SupplyParameterFromQuery",
  },
  "Microsoft.AspNetCore.Components.Forms": { interface: "IBrowserFile" },
  "Microsoft.AspNetCore.Http": {
    class: "HttpContext HttpRequest HttpResponse",
    interface: "IFormFile IFormFileCollection IFormCollection",
    attributes: "AsParameters",
  },
  "Microsoft.AspNetCore.Http.Json": { class: "JsonOptions" },
  "Microsoft.AspNetCore.Mvc": {
    class: "Controller ControllerBase JsonOptions",
    attributes: `AcceptVerbs ApiController BindProperties BindProperty Bind Consumes Controller FromBody FromForm
      FromHeader FromQuery FromRoute FromServices HiddenInput HttpDelete HttpGet HttpHead HttpOptions HttpPatch HttpPost
      HttpPut ModelBinder ModelBinder\`1 ModelMetadataType ModelMetadataType\`1 NonAction NonController PageRemote
      Remote Route TempData ValidateAntiForgeryToken ViewData`,
  },
  "Microsoft.AspNetCore.Mvc.ModelBinding": { attributes: "BindNever BindRequired" },
  "Microsoft.AspNetCore.Mvc.ModelBinding.Validation": {
    interface: "IClientModelValidator IModelValidator IPropertyValidationFilter",
    attributes: "ValidateNever",
  },
  "Microsoft.AspNetCore.Mvc.RazorPages": { class: "PageModel", attributes: "NonHandler" },
  "Microsoft.AspNetCore.Mvc.Rendering": { class: "SelectList SelectListItem MultiSelectList" },
  "Microsoft.Extensions.DependencyInjection": { attributes: "FromKeyedServices" },
  "Microsoft.Extensions.Validation": { attributes: "SkipValidation ValidatableType" },
};

/** What an ASP.NET Core installation lacks. */
export const packageTypes: Readonly<Record<string, LibraryNamespace>> = {
  FluentValidation: {
    class: "AbstractValidator`1 InlineValidator`1",
    interface: "IValidator IValidator`1",
    enums: {
      CascadeMode: "Continue Stop=2",
      Severity: "Error Warning Info",
    },
  },
  "FluentValidation.Validators": { enums: { EmailValidationMode: "Net4xRegex AspNetCoreCompatible" } },
  "Newtonsoft.Json": {
    class: "JsonConverter JsonConverter`1",
    attributes: "JsonConstructor JsonConverter JsonExtensionData JsonIgnore JsonObject JsonProperty JsonRequired",
    enums: {
      DefaultValueHandling: "Include Ignore Populate IgnoreAndPopulate",
      MemberSerialization: "OptOut OptIn Fields",
      MissingMemberHandling: "Ignore Error",
      NullValueHandling: "Include Ignore",
      ObjectCreationHandling: "Auto Reuse Replace",
      Required: "Default AllowNull Always DisallowNull",
    },
  },
  "Newtonsoft.Json.Converters": { class: "StringEnumConverter IsoDateTimeConverter" },
  "Newtonsoft.Json.Linq": { class: "JToken JObject JArray JValue" },
  "Newtonsoft.Json.Serialization": {
    class: "CamelCaseNamingStrategy DefaultNamingStrategy KebabCaseNamingStrategy SnakeCaseNamingStrategy",
  },
  "System.Data.Linq.Mapping": { attributes: "Association Column Table" },
  "System.Web": { class: "HttpPostedFileBase" },
  "System.Web.Http": {
    class: "ApiController",
    attributes:
      "FromBody FromUri HttpBindNever HttpBindRequired HttpDelete HttpGet HttpPatch HttpPost HttpPut NonAction Route",
  },
  "System.Web.Mvc": {
    class: "Controller AsyncController FormCollection SelectList SelectListItem",
    interface: "IClientValidatable",
    attributes: `AdditionalMetadata AllowHtml Bind Compare HiddenInput HttpDelete HttpGet HttpPatch HttpPost HttpPut
      ModelBinder NonAction Remote Route ValidateAntiForgeryToken`,
  },
};
