using System.Collections.Generic;
using FluentValidation;

public record Show(int Id, string Title, List<string> Genres);

public record Tag(string Label);

public class OpenValidator<T> : AbstractValidator<T>;

public abstract class Controller<T>
{
    protected OpenValidator<T> Shared { get; } = new();

    protected Controller() => Shared.RuleFor(x => x).NotNull();
}

public class ShowController : Controller<Show>
{
    public ShowController()
    {
        Shared.RuleFor(x => x.Title).Cascade(CascadeMode.Stop)
            .NotEmpty().WithMessage("No title (yet).")
            .MaximumLength(9).When(x => x.Id > 0);
        this.Shared.RuleForEach(x => x.Genres).NotEmpty();
        var id = Shared.RuleFor(x => x.Id);
    }

    public void Hide(InlineValidator<Tag> Shared) => Shared.RuleFor(x => x.Label).NotNull();
}

public class Setup(InlineValidator<Show> shows)
{
    public void Run(Setup other)
    {
        var tags = new InlineValidator<Tag>();
        tags.RuleFor(x => x.Label).Length(2);
        shows.RuleFor(x => x.Id).GreaterThan(0);
        Make().RuleFor(x => x.Label).Null();
    }

    private static InlineValidator<Tag> Make() => new();
}

public static class Shorthands
{
    public static void Label(AbstractValidator<Tag> validator) => validator.RuleFor(x => x.Label).NotEmpty();
}

public class TagValidator : AbstractValidator<Tag>
{
    public TagValidator() => Shorthands.Label(this);
}

public record Note(string Text);

public class NoteValidator : AbstractValidator<Note>
{
    static readonly InlineValidator<Note> Common = new();

    static NoteValidator() => Common.RuleFor(x => x.Text).MinimumLength(2);

    public NoteValidator()
    {
        Include(Common);
        AddLimit();
    }

    public void AddLimit() => RuleFor(x => x.Text).MaximumLength(9);

    public void ForUpdate() => RuleFor(x => x.Text).NotEmpty();

    void Unused() => RuleFor(x => x.Text).Null();
}

public record Memo(string Text);

public class MemoRules : PackageRules<Memo>
{
    public MemoRules() => RuleFor(x => x.Text).NotEmpty();
}
