// Tells what .NET makes of the constants case, and of the framework types whose full names come on standard input.
using System.Reflection;
using System.Text.Json;

var exported = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
    .SelectMany(path => Assembly.Load(Path.GetFileNameWithoutExtension(path)).GetExportedTypes())
    .ToLookup(type => type.FullName);
var constants = new Shop.Constants();

Console.Write(JsonSerializer.Serialize(new
{
    constants = constants.GetType().GetFields().ToDictionary(field => field.Name, field => Describe(field.GetValue(constants))),
    types = Console.In.ReadToEnd().Split(' ').Where(exported.Contains).ToDictionary(name => name, name => Outline(exported[name].First())),
}));

static object Outline(Type type) => new
{
    form = type.IsEnum ? "enum" : type.IsValueType ? "struct" : type.IsInterface ? "interface" : "class",
    constants = type.GetFields(BindingFlags.Public | BindingFlags.Static).ToDictionary(
        field => field.Name,
        field => type.IsGenericType ? null : Describe(field.GetValue(null))),
};

static object? Describe(object? value) => value switch
{
    string or char => new { kind = value is char ? "char" : "string", value = $"{value}" },
    Enum member => new { kind = "enum", type = member.GetType().FullName, value = member.ToString("D") },
    IConvertible number => new
    {
        kind = "number",
        type = number.GetType().Name,
        text = (number is float single ? (double)single : number).ToString(System.Globalization.CultureInfo.InvariantCulture),
    },
    _ => null,
};
