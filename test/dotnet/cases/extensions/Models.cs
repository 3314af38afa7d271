#nullable enable
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

public class UniqueAttribute : Attribute, IModelValidator
{
    public IEnumerable<ModelValidationResult> Validate(ModelValidationContext context) => [];
}

public class WhenShippedAttribute : Attribute, IPropertyValidationFilter
{
    public bool ShouldValidateEntry(ValidationEntry entry, ValidationEntry parent) => false;
}

public class TranslatedAttribute(string key) : DisplayNameAttribute(key)
{
    public override string DisplayName => Texts.Find(base.DisplayName);
}

public class Account
{
    [Unique] public string? Name { get; set; }
}

public class Order
{
    [WhenShipped, Required] public string? Address { get; set; }
    [Translated("Order.Note"), MaxLength(3)] public string? Note { get; set; }
    [JsonPropertyName("ref"), Required] public virtual string? Reference { get; set; }
}

public class Reorder : Order
{
    public override string? Reference { get; set; }
}
