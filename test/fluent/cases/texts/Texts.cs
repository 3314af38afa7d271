using FluentValidation;
using Microsoft.Extensions.Localization;

public class Words
{
    static System.Resources.ResourceManager ResourceManager => new(typeof(Words));

    public static string TooLong => ResourceManager.GetString("TooLong")!;
}

public record Worded(string? A, List<int>? B);

public class WordedValidator : AbstractValidator<Worded>
{
    public WordedValidator(IStringLocalizer<Words> localizer, ITexts texts)
    {
        ValidatorOptions.Global.DisplayNameResolver = (_, member, _) => member?.Name;
        RuleFor(x => x.A).NotEmpty().WithMessage(localizer["Missing"]);
        RuleFor(x => x.A).MaximumLength(3).WithMessage(_ => Words.TooLong);
        RuleFor(x => x.A).NotEqual("a").WithMessage(texts.Get("a")).WithName(_ => texts.Get("name"));
        RuleFor(x => x.A).Custom((a, context) => { if (a == "b") context.AddFailure(texts.Get("b")); });
        RuleFor(x => x.B).Null().WithMessage("Not {PropertyValue}.");
    }
}
