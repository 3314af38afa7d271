using System.Text.Json.Serialization;
using Annotations = System.ComponentModel.DataAnnotations;
using Mandatory = System.ComponentModel.DataAnnotations.RequiredAttribute;
using static Shop.Catalog;

namespace Shop
{
    public class Catalog { public class Entry { } }
    public class Address { }
    public class Range { }
    public class Page { }
    public class Page<T> { public class Cursor { } public Cursor? Next { get; set; } public T? First { get; set; } }
    public class Document { public enum Status { Draft } }

    namespace Own
    {
        public class RequiredAttribute : Attribute { }
        public class Checked : ValidationAttribute { }

        public class Shadowed
        {
            [Required] public string? Own { get; set; }
            [Annotations.Required, Mandatory, global::System.ComponentModel.DataAnnotations.RequiredAttribute]
            public string? Microsofts { get; set; }
            [Checked, Range(1, 2)] public Range? Unsuffixed { get; set; }
        }
    }
}

namespace Shop.Orders.Web
{
    using Billing;

    public class Order : Document, IValidatableObject, IAudited
    {
        public class Page { }

        public Address? NearestUsing { get; set; }
        public Shop.Address? Qualified { get; set; }
        public Page? Nested { get; set; }
        public Page<int>? ByArity { get; set; }
        public Page<int>.Cursor? InGeneric { get; set; }
        public Status Inherited { get; set; }
        public Entry? StaticUsing { get; set; }
        public Names? Aliased { get; set; }
        public Nullable<Guid> Spelled { get; set; }
        public Dictionary<string, int?[]>? Composed { get; set; }
        [JsonPropertyName("@"), Audit] public NodaTime.Instant @default { get; set; }
        public dynamic? constructor { get; set; }
        public Größe? __proto__ { get; set; }
    }

    public class Größe : PackageBase<int> { }
}

namespace Shop.Billing
{
    public class Address { }
}
