using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.RazorPages;
using ParityHost;

namespace Probe;

/// <summary>Lists the endpoints that receive a model, from the routing table of the running application.</summary>
class Endpoints(IServiceProvider services)
{
    readonly MemberNames names = new(services);

    record Receiver(string Method, Type Model, string Binding, Func<MemberInfo, Type, string?> NameOf)
    {
        /// <summary>What selects a page's handler.</summary>
        public string Query { get; init; } = "";

        /// <summary>The page's property that holds the model. The name of each input begins with it.</summary>
        public string? Prefix { get; init; }
    }

    public IEnumerable<object> All() =>
        from endpoint in services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
        from receiver in ReceiversOf(endpoint)
        select new
        {
            receiver.Method,
            Route = RouteOf(endpoint) + receiver.Query,
            receiver.Binding,
            receiver.Prefix,
            Model = Report.Describe(receiver.Model, receiver.NameOf),
        };

    /// <summary>A conventional route gets its area, controller and action filled in.</summary>
    static string RouteOf(RouteEndpoint endpoint)
    {
        var pattern = endpoint.RoutePattern;
        var filled = Regex.Replace(pattern.RawText!, @"\{(\w+)[^}]*\}", parameter =>
            pattern.RequiredValues.GetValueOrDefault(parameter.Groups[1].Value) as string ?? parameter.Value);
        return "/" + filled.Trim('/');
    }

    IEnumerable<Receiver> ReceiversOf(RouteEndpoint endpoint)
    {
        var metadata = endpoint.Metadata;
        if (metadata.GetMetadata<CompiledPageActionDescriptor>() is { } page) return OfPage(page);
        var methods = metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["ANY"];
        if (metadata.GetMetadata<ControllerActionDescriptor>() is { } action)
            return methods.SelectMany(method => OfAction(method, action));
        if (metadata.FirstOrDefault(each => each.GetType().FullName == "FastEndpoints.EndpointDefinition") is { } fast)
            return methods.SelectMany(method => OfFastEndpoint(method, fast));
        return methods.SelectMany(method => OfHandler(method, metadata));
    }

    IEnumerable<Receiver> OfAction(string method, ControllerActionDescriptor action) =>
        action.Parameters.SelectMany(each => OfParameter(method, each.ParameterType, each.BindingInfo?.BindingSource));

    IEnumerable<Receiver> OfParameter(string method, Type type, BindingSource? source)
    {
        if (!IsModel(type)) yield break;
        if (source == BindingSource.Body) yield return new(method, type, "json", names.InMvcJson);
        else if (source == BindingSource.Query) yield return new(method, type, "query", MemberNames.InForm);
        else if (source == BindingSource.Form) yield return new(method, type, "form", MemberNames.InForm);
        else if (source is null) yield return new(method, type, FormOrQuery(method), MemberNames.InForm);
    }

    IEnumerable<Receiver> OfPage(CompiledPageActionDescriptor page) =>
        from handler in page.HandlerMethods
        let method = handler.HttpMethod.ToUpperInvariant()
        from receiver in handler.Parameters
            .SelectMany(each => OfParameter(method, each.ParameterType, each.BindingInfo?.BindingSource))
            .Concat(OfBoundProperties(method, page))
        select receiver with { Query = handler.Name is null ? "" : $"?handler={handler.Name}" };

    /// <summary>A bound object is a model by itself. The page is one too if it binds plain values.</summary>
    static IEnumerable<Receiver> OfBoundProperties(string method, CompiledPageActionDescriptor page)
    {
        var request = new Microsoft.AspNetCore.Mvc.ActionContext { HttpContext = new DefaultHttpContext() };
        request.HttpContext.Request.Method = method;
        var bound = page.BoundProperties.Where(each => each.BindingInfo?.RequestPredicate?.Invoke(request) ?? true).ToList();
        foreach (var property in bound.Where(each => IsModel(each.ParameterType)))
            yield return new(method, property.ParameterType, FormOrQuery(method), MemberNames.InForm) { Prefix = property.Name };

        if (bound.All(each => IsModel(each.ParameterType))) yield break;
        var model = page.HandlerTypeInfo.AsType();
        string? NameOf(MemberInfo member, Type owner) =>
            owner != model || bound.Any(each => each.Name == member.Name) ? MemberNames.InForm(member, owner) : null;
        yield return new(method, model, FormOrQuery(method), NameOf);
    }

    IEnumerable<Receiver> OfHandler(string method, EndpointMetadataCollection metadata)
    {
        if (metadata.GetMetadata<IAcceptsMetadata>() is { RequestType: { } body } accepts && IsModel(body))
        {
            if (accepts.ContentTypes.Contains("application/json")) return [new(method, body, "json", names.InHttpJson)];
            return [new(method, body, "form", MemberNames.InForm)];
        }
        return
            from parameter in metadata.GetMetadata<MethodInfo>()?.GetParameters() ?? []
            where parameter.IsDefined(typeof(AsParametersAttribute))
            select new Receiver(method, parameter.ParameterType, "query", MemberNames.InForm);
    }

    IEnumerable<Receiver> OfFastEndpoint(string method, object definition)
    {
        object? Setting(string name) => definition.GetType().GetProperty(name)!.GetValue(definition);
        var request = (Type)Setting("ReqDtoType")!;
        if (request.Namespace == "FastEndpoints") yield break;
        if (method == "GET") yield return new(method, request, "query", MemberNames.InForm);
        else if (Setting("FormDataContentType") is null) yield return new(method, request, "json", names.InHttpJson);
        else yield return new(method, request, "form", MemberNames.InForm);
    }

    static string FormOrQuery(string method) => method == "GET" ? "query" : "form";

    static bool IsModel(Type type) =>
        !type.IsEnum && Members.ItemOf(type) is null && type.Namespace?.Split('.')[0] is not ("System" or "Microsoft");
}
