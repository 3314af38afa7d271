using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.Options;
using ParityHost;
using HttpJsonOptions = Microsoft.AspNetCore.Http.Json.JsonOptions;

namespace Probe;

/// <summary>Asks the application's own serialisers what a member is called in a request.</summary>
class MemberNames(IServiceProvider services)
{
    /// <summary>Null for a member that another part of the request fills.</summary>
    public static string? InForm(MemberInfo member, Type owner)
    {
        var attributes = member.GetCustomAttributes().ToList();
        if (attributes.Any(each => each is FromRouteAttribute or FromHeaderAttribute or FromServicesAttribute)) return null;
        return attributes.OfType<IModelNameProvider>().FirstOrDefault()?.Name ?? member.Name;
    }

    public string InHttpJson(MemberInfo member, Type owner) =>
        Members.JsonNameOf(member, owner, Options<HttpJsonOptions>().SerializerOptions);

    public string InMvcJson(MemberInfo member, Type owner)
    {
        var formatter = Options<MvcOptions>().InputFormatters
            .FirstOrDefault(each => each.GetType().Name == "NewtonsoftJsonInputFormatter");
        if (formatter is null) return Members.JsonNameOf(member, owner, Options<JsonOptions>().JsonSerializerOptions);

        // The probe has no reference to Newtonsoft, which most applications lack.
        dynamic settings = formatter.GetType()
            .GetProperty("SerializerSettings", BindingFlags.NonPublic | BindingFlags.Instance)!.GetValue(formatter)!;
        IEnumerable<dynamic> properties = settings.ContractResolver.ResolveContract(owner).Properties;
        return properties.FirstOrDefault(each => each.UnderlyingName == member.Name)?.PropertyName ?? member.Name;
    }

    T Options<T>() where T : class => services.GetRequiredService<IOptions<T>>().Value;
}
