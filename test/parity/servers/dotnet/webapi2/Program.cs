// Web API 2 in memory, for Mono. Each line of input is a model's full name, a tab and a body; each line of output is
// the answer, with the keys of the ModelState as they are.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Net.Http;
using System.Reflection;
using System.Text;
using System.Threading;
using System.Web.Http;
using System.Web.Http.Controllers;
using System.Web.Http.Dispatcher;
using Newtonsoft.Json;

Console.InputEncoding = Console.OutputEncoding = new UTF8Encoding(false);
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = new CultureInfo(args[1]);

var configuration = new HttpConfiguration { IncludeErrorDetailPolicy = IncludeErrorDetailPolicy.Always };
configuration.Routes.MapHttpRoute("models", "{model}");
configuration.Services.Replace(typeof(IHttpControllerSelector), new Selector(configuration, Assembly.LoadFrom(args[0])));
var unconverted = new List<string>();
configuration.Formatters.JsonFormatter.SerializerSettings.Error += (_, error) => unconverted.Add(error.ErrorContext.Path);
var server = new HttpMessageInvoker(new HttpServer(configuration));

while (Console.ReadLine()?.Split('\t') is { } parts)
{
    unconverted.Clear();
    var request = new HttpRequestMessage(HttpMethod.Post, $"http://localhost/{Uri.EscapeDataString(parts[0])}")
    {
        Content = new StringContent(parts[1], Encoding.UTF8, "application/json"),
    };
    var response = await server.SendAsync(request, CancellationToken.None);
    var content = (response.Content as ObjectContent)?.Value;
    Console.WriteLine(JsonConvert.SerializeObject(new { status = (int)response.StatusCode, content, unconverted }));
}

public class ModelController<T> : ApiController
{
    public IHttpActionResult Post([FromBody] T body) => ModelState.IsValid ? Ok() : BadRequest(ModelState);
}

class Selector(HttpConfiguration configuration, Assembly models) : IHttpControllerSelector
{
    readonly Dictionary<string, HttpControllerDescriptor> controllers = models.GetExportedTypes()
        .Where(type => !type.ContainsGenericParameters && !type.IsAbstract)
        .ToDictionary(
            type => type.FullName,
            type => new HttpControllerDescriptor(configuration, type.Name, typeof(ModelController<>).MakeGenericType(type)));

    public IDictionary<string, HttpControllerDescriptor> GetControllerMapping() => controllers;

    public HttpControllerDescriptor SelectController(HttpRequestMessage request) =>
        controllers[(string)request.GetRouteData().Values["model"]];
}
