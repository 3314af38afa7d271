#nullable enable
using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;

[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(Card), "card"), JsonDerivedType(typeof(Cash), 2), JsonDerivedType(typeof(Voucher), "voucher")]
public abstract class Payment
{
    [MaxLength(4)] public string? Note { get; set; }
}

public class Card : Payment
{
    public int Number { get; set; }
}

public class Cash : Payment { }

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
public class Voucher : Payment { }

public class Checkout
{
    public Payment? Payment { get; set; }
    [MaxLength(9)] public List<Payment> Refunds { get; set; } = new();
}
