using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

public enum Payment { Cash, Card }

public class Country { public string? Code { get; set; } }

public class Address { public Country? Country { get; set; } }

public class Shipment
{
    public Address? To { get; set; }
    [RequiredIfNot("To.Country.Code", "US")] public string? Customs { get; set; }
    [RequiredWith("To.Country.Code", 0), RequiredIf("customs", "none")] public string? A { get; set; }
    [RequiredWith("To.Country.Code", 1)] public string? B { get; set; }
    [RequiredWith("To.Country.Code", 2)] public string? C { get; set; }
    [RequiredWith("To.Country.Code", 3)] public string? D { get; set; }
}

public class Order
{
    [EnumValue] public Payment? Payment { get; set; }
    [RequiredWhen("Payment", 1)] public string? Card { get; set; }
    [Display(Name = "the number of boxes"), NotDefault] public int? Boxes { get; set; }
    [RequiredWhen("Boxes", "2"), NotEqual("Boxes")] public string? Note { get; set; }
    [GreaterThan("Boxes"), NotBelow("Boxes")] public int? Items { get; set; }
    [GreaterThan("Boxes")] public long? Grams { get; set; }
    [MustBeTrue, NotDefault] public bool Agreed { get; set; }
}

public class Stay
{
    [DisplayName("arrival")] public DateTime From { get; set; }
    [DateGreaterThan("From"), NotBelow("From")] public DateTime Until { get; set; }
}

public class Named { [InGroup("reach")] public string? Mail { get; set; } }

[OneOf("Mail", "Missing", "Phone"), AtMostOne("Mail, Phone"), GroupNeeded("reach")]
public class Contact : Named
{
    [InGroup("reach")] public string? Phone { get; set; }
}

[PropertiesMustMatch("word", "again"), AnyProperty]
public class Secret
{
    public string? Word { get; set; }
    public string? Again { get; set; }
    public int[]? Digits { get; set; }
}

public class Lists
{
    [NoRepeats, MinimumElements(2)] public List<string>? Tags { get; set; }
    [UniqueBy("Code")] public List<Country>? Countries { get; set; }
}

public class Change
{
    public Payment? By { get; set; }
    [Display(Name = "the old way"), RequiredFor("By", "Card")] public string? Old { get; set; }
    [Unlike("Old"), EnumName(typeof(Payment))] public string? New { get; set; }
}
