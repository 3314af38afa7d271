public class Album
{
    [SizeLimit(4), Ending(".png", ".jpg"), Images] public IFormFile? Cover { get; set; }
    [MaxLength(2), Images, TotalSize(8)] public List<IFormFile>? Photos { get; set; }
    [Length(2, 3)] public IFormFile[]? Pages { get; set; }
    [Images, MinLength(2)] public IFormFileCollection? Extras { get; set; }
    [MinLength(2)] public List<IFormFile>? Sheets { get; set; }
    [FileExtensions(Extensions = "png")] public IFormFile? Icon { get; set; }
    [PngSignature] public IFormFile? Logo { get; set; }
}

public class Contract : IValidatableObject
{
    public bool Signed { get; set; }
    public string? Signer { get; set; }
    [Required] public IFormFile? Scan { get; set; }
    [Required] public List<IFormFile>? Annexes { get; set; }
    public IFormFile Stamp { get; set; } = null!;

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Signed && Signer is null) yield return new("Name the signer.", [nameof(Signer)]);
        if (Scan is { Length: > 10 }) yield return new("Too large.", [nameof(Scan)]);
        if (Scan?.Length == 0) yield return new("It is empty.", [nameof(Scan)]);
        if (Annexes!.Sum(annex => annex.Length) > Stamp.Length * 4) yield return new("Too much.", [nameof(Annexes)]);
    }
}

/// <summary>Its one error spells out what rules see of a file.</summary>
public class Names : IValidatableObject
{
    public IFormFile? File { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (File is null) yield break;
        var name = File.FileName;
        var parts = $"{Path.GetFileName(name)}|{Path.GetFileNameWithoutExtension(name)}|{Path.GetExtension(name)}";
        yield return new($"{name}|{parts}|{Path.HasExtension(name)}|{File.ContentType}|{File.Length}", [nameof(File)]);
    }
}

public enum Urgency { Low, High }

public class Receipt
{
    [StringLength(5)] public string? Title { get; set; }
    [Range(0.5, 9.5)] public decimal? Amount { get; set; }
    [Required, SizeLimit(4)] public IFormFile? Scan { get; set; }
}

public class Attachment
{
    [SizeLimit(4)] public IFormFile? File { get; set; }
}

public class Claim
{
    [FromForm(Name = "claim_no")] public int? Number { get; set; }
    public double Weight { get; set; }
    public bool Paid { get; set; } = true;
    public string? Note { get; set; } = "none";
    public Urgency? Urgency { get; set; }
    public DateOnly? Day { get; set; }
    public DateTimeOffset? At { get; set; }
    public Receipt? Main { get; set; }
    [MaxLength(2)] public List<Receipt>? Receipts { get; set; }
    [MaxLength(1)] public List<Attachment>? Attachments { get; set; }
    public List<decimal>? Rates { get; set; }
    public List<string?>? Tags { get; set; }
    public Dictionary<string, int>? Counts { get; set; }
    public Dictionary<string, Receipt>? ByCity { get; set; }
}

public class Remark
{
    [StringLength(5)] public string? Short { get; set; }
    [MinLength(6)] public string? Long { get; set; }
    [FromForm(Name = "Remark")] public string? Text { get; set; }
}

public class Mail
{
    public IFormFile? Letter { get; set; }
    public IFormFile? Photo { get; set; }
    public List<IFormFile>? Files { get; set; }
}

public class PictureValidator : AbstractValidator<IFormFile>
{
    public PictureValidator()
    {
        RuleFor(file => file.Length).GreaterThan(0).LessThanOrEqualTo(4);
        RuleFor(file => file.ContentType).Must(type => type is "image/png" or "image/jpeg");
    }
}

public class MailValidator : AbstractValidator<Mail>
{
    public MailValidator()
    {
        RuleFor(mail => mail.Letter).NotNull();
        RuleFor(mail => mail.Letter!.Length).LessThan(5).When(mail => mail.Letter != null);
        RuleFor(mail => mail.Letter!.FileName).Matches(@"\.pdf$").When(mail => mail.Letter != null);
        RuleFor(mail => mail.Photo!).SetValidator(new PictureValidator());
        RuleFor(mail => mail.Files).Must(files => files == null || files.Count <= 2);
        RuleForEach(mail => mail.Files).Must(file => file.Length < 5).WithMessage((_, file) => $"{file.FileName} is large.");
        RuleForEach(mail => mail.Files).ChildRules(file => file.RuleFor(each => each.FileName).MaximumLength(6));
    }
}

public class Step
{
    public string? Title { get; set; }
    [SizeLimit(4)] public IFormFile? Shot { get; set; }
}

public class Ticket
{
    [StringLength(5)] public string? Title { get; set; }
    [Range(0.5, 9.5)] public double? Hours { get; set; }
    public bool Open { get; set; }
    public Urgency? Urgency { get; set; }
    [SizeLimit(4)] public IFormFile? Log { get; set; }
    [MaxLength(2)] public IReadOnlyList<IFormFile>? Shots { get; set; }
    [MaxLength(2)] public List<IFormFile>? Dumps { get; set; }
    public IFormFile[]? Traces { get; set; }
    public List<Step>? Steps { get; set; }
    public List<int>? Codes { get; set; }
    public Dictionary<string, int>? Counts { get; set; }
}

public class Batch
{
    public IFormFile? First { get; set; }
    [MaxLength(2)] public IFormFileCollection? All { get; set; }
}

public class Drop
{
    [FromForm(Name = "t")] public string? Title { get; set; }
    [FromForm] public int[]? Codes { get; set; }
    [SizeLimit(4)] public IFormFile? File { get; set; }
}

public class Load
{
    [Range(0.5, 9.5)] public double? Kilos { get; set; }
    [Range(100.0, 5000.0)] public double? Metres { get; set; }
    [StringLength(5)] public string? Note { get; set; }
    [SizeLimit(4)] public IFormFile? Photo { get; set; }
    [MaxLength(2)] public List<IFormFile>? Papers { get; set; }
}
