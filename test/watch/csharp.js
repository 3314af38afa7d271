const csharp = (code) => `using System.ComponentModel.DataAnnotations;\nnamespace Shop;\n${code}\n`;

export const files = {
  "Shop.csproj": `<Project Sdk="Microsoft.NET.Sdk.Web"><PropertyGroup><ImplicitUsings>enable</ImplicitUsings></PropertyGroup></Project>`,
  "Program.cs": "var builder = WebApplication.CreateBuilder(); builder.Services.AddControllers();",
  "Usings.cs": "global using static Shop.Everywhere;",
  "Everywhere.cs": csharp("public static class Everywhere { public const int Most = 40; }"),
  "Sizes.cs": csharp("public static class Sizes { public const int Unit = 10; }"),
  "Limits.cs": csharp("public static class Limits { public const int Name = Sizes.Unit * 2; }"),
  "Entity.cs": csharp("public abstract class Entity { [Range(1, 100)] public int Id { get; set; } }"),
  "Status.cs": csharp("public enum Status { Open, Closed }"),
  "Address.cs": csharp(
    "public class Address { [Required] public string? City { get; set; } public Uri? Map { get; set; } }",
  ),
  "Customer.cs": csharp(`public partial class Customer : Entity {
    [StringLength(Limits.Name)] public string? Name { get; set; }
    public Address? Home { get; set; }
    public Uri? Site { get; set; } }`),
  "Customer.More.cs": csharp("public partial class Customer { [MaxLength(Most)] public string? Note { get; set; } }"),
  "Page.cs": csharp("public class Page<T> { [MinLength(1)] public List<T>? Items { get; set; } }"),
  "Order.cs": csharp(`public class Order {
    public Customer? Buyer { get; set; }
    public Status Status { get; set; }
    public Page<Address>? Stops { get; set; }
    [Required] public int Count { get; set; }
    [Even] public int Pairs { get; set; } }`),
  "EvenAttribute.cs": csharp(`public class EvenAttribute : ValidationAttribute {
    public override bool IsValid(object? value) => value is int n && n.Divides(); }`),
  "Numbers.cs": csharp("public static class Numbers { public static bool Divides(this int n) => n % 2 == 0; }"),
  "Coupon.cs": csharp(`public class Coupon {
    [Required(ErrorMessageResourceType = typeof(Texts), ErrorMessageResourceName = "Missing")]
    [Microsoft.AspNetCore.Mvc.Remote("Check", "Orders")] public string? Code { get; set; } }`),
  "Texts.cs": csharp("public class Texts {}"),
  "Texts.resx": `<root><data name="Missing"><value>Give a code.</value></data></root>`,
  "Search.cs": csharp("public class Search { public string Term { get; set; } }"),
  "OrdersController.cs": csharp(`[Microsoft.AspNetCore.Mvc.Route("orders/[action]")]
  public class OrdersController : Microsoft.AspNetCore.Mvc.ControllerBase { public void Check(string code) {} public void Find(int search) {} }`),
  "Alone.cs": csharp("public class Alone { [Range(1, 5)] public int Stars { get; set; } }"),
};

/** A file with the text to replace and its replacement, or a new file with its text. */
export const edits = {
  "a rule": ["Alone.cs", "1, 5", "1, 7"],
  "a constant behind a constant": ["Sizes.cs", "10", "11"],
  "a constant of a global using": ["Everywhere.cs", "40", "41"],
  "a base class": ["Entity.cs", "100", "200"],
  "another part of a class": ["Customer.More.cs", "MaxLength", "MinLength"],
  "an enum": ["Status.cs", "Closed", "Closed, Lost"],
  "a class becomes a struct": ["Address.cs", "class", "struct"],
  "a ring of models": ["Address.cs", "public Uri? Map", "public Order? Last"],
  "a generic type": ["Page.cs", "(1)", "(2)"],
  "a warning": ["Order.cs", "[Required] ", ""],
  "a custom rule's extension method": ["Numbers.cs", "% 2", "% 3"],
  "a resource": ["Texts.resx", "Give", "Enter"],
  "a remote rule's controller": ["OrdersController.cs", "orders/", "shop/"],
  "an action's body": ["OrdersController.cs", "int search", "Search search"],
  "start-up code": ["Program.cs", "AddControllers()", "AddControllers().AddNewtonsoftJson()"],
  "the project": ["Shop.csproj", "enable", "disable"],
  "a line above a rule": ["Order.cs", "public class Order {", "public class Order\n{"],
  "a syntax error": ["Entity.cs", "int Id", "int int Id ("],
  "a cycle of constants": ["Sizes.cs", "Unit = ", "Unit = Limits.Name + "],
  "a model of a taken name": [
    "Other.cs",
    "namespace Other; public class Address { [System.ComponentModel.DataAnnotations.Url] public string? Link { get; set; } }",
  ],
  "a type that hides the framework's": ["Uri.cs", csharp("public class Uri { public int Port { get; set; } }")],
  "a validator": [
    "AddressValidator.cs",
    `using FluentValidation; namespace Shop;
    public class AddressValidator : AbstractValidator<Address> { public AddressValidator() { RuleFor(a => a.City).MaximumLength(Sizes.Unit); } }`,
  ],
};
