// Reads a list of bodies, and prints the errors of each with their paths in JSON names.
using System.Text.Json;

var baskets = JsonSerializer.Deserialize<Basket[]>(Console.In.ReadToEnd(), JsonSerializerOptions.Web)!;
var answers = baskets.Select(basket => new BasketValidator().Validate(basket).Errors.Select(error =>
    $"{string.Join('.', error.PropertyName.Split('.').Select(JsonNamingPolicy.CamelCase.ConvertName))}: {error.ErrorMessage}"));
Console.WriteLine(JsonSerializer.Serialize(answers));
