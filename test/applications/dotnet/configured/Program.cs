using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;

var builder = WebApplication.CreateBuilder(args);

var mvc = builder.Services.AddControllers(options =>
    options.SuppressImplicitRequiredAttributeForNonNullableReferenceTypes =
        builder.Configuration.GetValue<bool>("Api:LenientStrings"));

if (builder.Configuration.GetValue<bool>("Api:EnumsAsNames"))
{
    mvc.AddJsonOptions(options => options.JsonSerializerOptions.Converters.Add(new JsonStringEnumConverter()));
}

var app = builder.Build();

app.MapControllers();

app.Run();

public enum Band { Am, Fm }

public record Station(string Name, Band Band, [Range(87, 108)] int Frequency);

[ApiController]
[Route("stations")]
public class StationsController : ControllerBase
{
    [HttpPost]
    public IActionResult Add(Station station) => Ok();
}
