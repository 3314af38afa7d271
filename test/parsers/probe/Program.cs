// Reads { topic: [text] } and writes { topic: [[answer]] }. questions.js asks the runtime the same, in the same order.
using System.Globalization;
using System.Net;
using System.Net.Mail;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Nodes;

var topics = new Dictionary<string, Func<string, object?>[]>
{
    ["uri"] =
    [
        text => Uri.TryCreate(text, UriKind.Absolute, out _),
        text => Uri.TryCreate(text, UriKind.Relative, out _),
        text => Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out _),
        text => Uri.IsWellFormedUriString(text, UriKind.Absolute),
        text => Uri.IsWellFormedUriString(text, UriKind.Relative),
        text => Any(text).IsWellFormedOriginalString(),
        text => Any(text).IsAbsoluteUri,
        text => Any(text).ToString(),
        text => new Uri(text).Scheme,
        text => new Uri(text).Host,
        text => (int)new Uri(text).HostNameType,
        text => new Uri(text).Port,
        text => new Uri(text).Authority,
        text => new Uri(text).IsLoopback,
        text => new Uri(text).UserInfo,
        text => new Uri(text).AbsolutePath,
        text => new Uri(text).Query,
        text => new Uri(text).Fragment,
        text => new Uri(text).AbsoluteUri,
    ],
    ["host"] = [text => (int)Uri.CheckHostName(text)],
    ["address"] =
    [
        text => IPAddress.Parse(text).ToString(),
        text => string.Join(",", IPAddress.Parse(text).GetAddressBytes()),
        text => IPAddress.IsLoopback(IPAddress.Parse(text)),
    ],
    ["json"] = [text => (int)JsonDocument.Parse(text).RootElement.ValueKind, text => JsonNode.Parse(text) is null],
    ["base64"] = [text => string.Join(",", Convert.FromBase64String(text))],
    ["number"] =
    [
        text => BigInteger.TryParse(text, out var big) ? big.ToString() : null,
        text => int.TryParse(text, NumberStyles.HexNumber, null, out var hexadecimal) ? hexadecimal : null,
        text => int.TryParse(text, NumberStyles.None, null, out var digits) ? digits : null,
        text => Version.TryParse(text, out var version) ? version.ToString() : null,
    ],
    ["date"] = [.. InCultures((text, culture) => DateTime.TryParse(text, culture, out var date) ? date.Ticks : null)],
    ["day"] =
    [
        .. InCultures((text, culture) =>
            DateOnly.TryParse(text, culture, out var day) ? day.DayNumber * TimeSpan.TicksPerDay : null),
    ],
    ["time"] =
    [
        .. InCultures((text, culture) => TimeOnly.TryParse(text, culture, out var time) ? time.Ticks : null),
        .. InCultures((text, culture) => TimeSpan.TryParse(text, culture, out var span) ? span.Ticks : null),
    ],
    ["numeral"] =
    [
        .. new[] { 0, 32, 36, 167, 511 }.Select(styles => (Func<string, object?>)(text =>
            decimal.TryParse(text, (NumberStyles)styles, CultureInfo.InvariantCulture, out var amount) + "/" +
            double.TryParse(text, (NumberStyles)styles, CultureInfo.InvariantCulture, out var real))),
    ],
    ["mail"] =
    [
        text => new MailAddress(text).Address,
        text => new MailAddress(text).User,
        text => new MailAddress(text).DisplayName,
    ],
};

// Texts come as UTF-16 units, since JSON cannot carry half of a surrogate pair here.
var asked = JsonSerializer.Deserialize<Dictionary<string, ushort[][]>>(Console.OpenStandardInput())!;
var answers = asked.ToDictionary(
    pair => pair.Key,
    pair => pair.Value
        .Select(units => new string(units.Select(unit => (char)unit).ToArray()))
        .Select(text => topics[pair.Key].Select(question => Answer(question, text))));
JsonSerializer.Serialize(Console.OpenStandardOutput(), answers);

static IEnumerable<Func<string, object?>> InCultures(Func<string, CultureInfo, long?> ticksOf) =>
    "en-US en-GB de-DE fr-FR es-ES it-IT nl-NL pt-BR".Split(' ')
        .Select(CultureInfo.GetCultureInfo)
        .Append(CultureInfo.InvariantCulture)
        .Select(culture => (Func<string, object?>)(text => ticksOf(text, culture)?.ToString()));

static Uri Any(string text) => new(text, UriKind.RelativeOrAbsolute);

static object? Answer(Func<string, object?> question, string text)
{
    try { return question(text); }
    catch (JsonException) { return "!JsonException"; }
    catch (Exception thrown) { return "!" + thrown.GetType().Name; }
}
