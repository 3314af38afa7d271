using System.ComponentModel.DataAnnotations;
using System.Net;
using System.Net.Mail;
using System.Net.Sockets;
using FluentValidation;

public class Feed
{
    public string? Secure { get; set; }
    public string? WellFormed { get; set; }
    public string? Host { get; set; }
    public string? Made { get; set; }
    public string? Address { get; set; }
}

public class FeedValidator : AbstractValidator<Feed>
{
    public FeedValidator()
    {
        RuleFor(x => x.Secure).Must(text => Uri.TryCreate(text, UriKind.Absolute, out var uri) && uri.Scheme == "https");
        RuleFor(x => x.WellFormed).Must(text => Uri.IsWellFormedUriString(text, UriKind.Absolute));
        RuleFor(x => x.Host).Must(text => Uri.CheckHostName(text) != UriHostNameType.Unknown);
        RuleFor(x => x.Made).Must(text => { try { new Uri(text!); return true; } catch { return false; } });
        RuleFor(x => x.Address).Must(text => IPAddress.TryParse(text, out _));
    }
}

public class Hook
{
    [WebAddress("example.org")] public string? Target { get; set; }
    [HasPath] public string? Picture { get; set; }
    [Secure] public Uri? Callback { get; set; }
    [PublicAddress] public string? Origin { get; set; }
    [Mailbox] public string? Contact { get; set; }
}

public class WebAddressAttribute(string domain) : ValidationAttribute
{
    private static readonly string[] Schemes = [Uri.UriSchemeHttp, Uri.UriSchemeHttps];

    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        if (value is null) return ValidationResult.Success;
        Uri? uri;
        if (!Uri.TryCreate(value.ToString(), UriKind.Absolute, out uri) || !Schemes.Contains(uri.Scheme))
            return new ValidationResult("That is no web address.");
        return uri.Host.EndsWith(domain, StringComparison.OrdinalIgnoreCase) && uri.IsDefaultPort
            ? ValidationResult.Success
            : new ValidationResult($"{uri.Authority} is not ours.");
    }
}

public class HasPathAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        if (value is not string text) return true;
        try { return Path.GetExtension(new Uri(text).AbsolutePath) == ".png"; }
        catch (FormatException) { return false; }
    }
}

public class SecureAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is not Uri uri || uri is { IsAbsoluteUri: true, Scheme: "https" };
}

public class PublicAddressAttribute : ValidationAttribute
{
    private static readonly IPAddress Everyone = IPAddress.Parse("255.255.255.255");

    public override bool IsValid(object? value)
    {
        if (!IPAddress.TryParse(value as string, out IPAddress? address)) return value is null;
        if (address.Equals(Everyone) || IPAddress.IsLoopback(address) || address.IsIPv6Multicast) return false;
        return address.AddressFamily != AddressFamily.InterNetwork || address.GetAddressBytes()[0] != 10;
    }
}

public class MailboxAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        if (value is not string text) return true;
        try { return new MailAddress(text).Address == text; }
        catch (FormatException) { return false; }
        catch (ArgumentException) { return true; }
    }
}
