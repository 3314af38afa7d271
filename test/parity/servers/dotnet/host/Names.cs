using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.Extensions.Options;
using Newtonsoft.Json.Serialization;

namespace ParityHost;

/// <summary>Asks the server's own serialiser what a member is called, and respells error keys so.</summary>
public partial class Names(
    Case subject,
    IOptions<MvcOptions> mvc,
    IOptions<JsonOptions> mvcJson,
    IOptions<Microsoft.AspNetCore.Http.Json.JsonOptions> httpJson,
    IOptions<MvcNewtonsoftJsonOptions> newtonsoft)
{
    public JsonSerializerOptions Json =>
        subject.Settings.Profile == "minimal" ? httpJson.Value.SerializerOptions : mvcJson.Value.JsonSerializerOptions;

    public string Of(MemberInfo member, Type owner)
    {
        if (subject.Settings.Profile == "form") return member.Name;
        if (mvc.Value.InputFormatters.OfType<NewtonsoftJsonInputFormatter>().Any())
        {
            var resolver = newtonsoft.Value.SerializerSettings.ContractResolver ?? new DefaultContractResolver();
            var contract = resolver.ResolveContract(owner) as JsonObjectContract;
            return contract?.Properties.FirstOrDefault(each => each.UnderlyingName == member.Name)?.PropertyName
                ?? member.Name;
        }
        return Members.JsonNameOf(member, owner, Json);
    }

    /// <summary>Turns `Rooms[1].Value.Label` into `rooms`, `attic`, `label`. An unknown name is kept.</summary>
    public List<object> PathOf(string key, Type model, object? body)
    {
        var path = new List<object>();
        (Type? type, var value) = (model, body);
        var segments = Split(key).ToList();
        foreach (var (index, segment) in segments.Index())
        {
            type = value?.GetType() ?? (type is null ? null : Nullable.GetUnderlyingType(type) ?? type);
            if (type is null)
            {
                path.Add(segment);
            }
            else if (Members.Of(type).FirstOrDefault(each => each.Name.Equals(segment)) is { } property)
            {
                if (!Members.IsPair(type)) path.Add(Of(property, type));
                (type, value) = (property.PropertyType, value is null ? null : property.GetValue(value));
            }
            else if (segment is "Value" && type.IsValueType)
            {
                // The `Value` of a `Nullable<T>` is no place in the JSON.
            }
            else if (segment is int position && !IsKey(type, segments.ElementAtOrDefault(index + 1)))
            {
                type = Members.ItemOf(type);
                value = (value as IEnumerable)?.Cast<object>().ElementAtOrDefault(position);
                path.Add(Members.IsPair(value?.GetType()) ? KeyOf(value!) : position);
            }
            else
            {
                path.Add(segment.ToString()!);
                var item = Members.ItemOf(type);
                (type, value) = (Members.IsPair(item) ? item!.GenericTypeArguments[1] : null, null);
            }
        }
        return path;
    }

    public static IEnumerable<object> Split(string key) =>
        Segment().Matches(key).Select(match =>
            int.TryParse(match.Groups["at"].Value, out var position) ? position : (object)match.Groups["name"].Value);

    /// <summary>A posted form names a dictionary's entry by its key, which may look like a position.</summary>
    bool IsKey(Type holder, object? next) =>
        subject.Settings.Profile == "form" && Members.IsPair(Members.ItemOf(holder)) && next is not ("Key" or "Value");

    static string KeyOf(object pair) =>
        Convert.ToString(pair.GetType().GetProperty("Key")!.GetValue(pair), CultureInfo.InvariantCulture)!;

    [GeneratedRegex(
        @"\['(?<name>.*?)'\]|\[(?<at>[0-9]{1,9})\]|\[(?<name>[^\]]*)\]|(\.|^(?=[^.\[]))(?<name>[^.\[]*)")]
    private static partial Regex Segment();
}
