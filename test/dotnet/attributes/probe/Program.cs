// Lists the public attributes that are no rules: those of the shared frameworks, and those of the assemblies whose
// paths come on standard input. It reads metadata, since .NET Framework's assemblies cannot be loaded here.
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

var shared = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
var types = shared.Concat(Console.In.ReadToEnd().Split('\n')).SelectMany(TypesIn).ToLookup(type => type.Name);
string[] ruleTypes =
[
    "System.ComponentModel.DataAnnotations.ValidationAttribute",
    "Microsoft.AspNetCore.Mvc.ModelBinding.Validation.IModelValidator",
];

foreach (var namesakes in types.Where(namesakes => namesakes.Any(type => type.IsPublic)))
{
    var ancestors = AncestorsOf(namesakes.Key);
    if (ancestors.Contains("System.Attribute") && !ancestors.Overlaps(ruleTypes)) Console.WriteLine(namesakes.Key);
}

HashSet<string> AncestorsOf(string name)
{
    var ancestors = new HashSet<string>();
    var pending = new Stack<string>([name]);
    while (pending.TryPop(out var next))
    {
        if (!ancestors.Add(next)) continue;
        foreach (var parent in types[next].SelectMany(type => type.Parents)) pending.Push(parent);
    }
    return ancestors;
}

static IEnumerable<Outline> TypesIn(string path)
{
    using var image = new PEReader(File.OpenRead(path));
    if (!image.HasMetadata) yield break;
    var reader = image.GetMetadataReader();
    foreach (var handle in reader.TypeDefinitions)
    {
        var type = reader.GetTypeDefinition(handle);
        var parents = type.GetInterfaceImplementations()
            .Select(each => reader.GetInterfaceImplementation(each).Interface)
            .Append(type.BaseType)
            .Where(parent => !parent.IsNil);
        var isPublic = (type.Attributes & TypeAttributes.VisibilityMask) == TypeAttributes.Public;
        yield return new Outline(NameOf(handle, reader), isPublic, [.. parents.Select(parent => NameOf(parent, reader))]);
    }
}

static string NameOf(EntityHandle handle, MetadataReader reader)
{
    if (handle.Kind == HandleKind.TypeDefinition)
    {
        var definition = reader.GetTypeDefinition((TypeDefinitionHandle)handle);
        return $"{reader.GetString(definition.Namespace)}.{reader.GetString(definition.Name)}";
    }
    if (handle.Kind == HandleKind.TypeReference)
    {
        var reference = reader.GetTypeReference((TypeReferenceHandle)handle);
        return $"{reader.GetString(reference.Namespace)}.{reader.GetString(reference.Name)}";
    }
    // A generic type with its arguments: two marks, and then the type.
    var signature = reader.GetBlobReader(reader.GetTypeSpecification((TypeSpecificationHandle)handle).Signature);
    signature.Offset = 2;
    return NameOf(signature.ReadTypeHandle(), reader);
}

record Outline(string Name, bool IsPublic, string[] Parents);
