namespace ParityHost;

/// <summary>Completes the answer for a body that could be bound, whichever profile ran its attributes.</summary>
public class Judge(Names names, Validators validators, Coverage coverage)
{
    public async Task<Answer> AnswerFor(
        Type model, object body, IEnumerable<KeyValuePair<string, string[]>> fromAttributes)
    {
        coverage.ObserveAttributes(model, body);
        var errors = fromAttributes.SelectMany(entry => entry.Value.Select(message => (entry.Key, message))).ToList();
        if (validators.For(model) is { } validator)
        {
            var result = await validator.ValidateAsync(Validators.ContextFor(model, body));
            coverage.ObserveValidator(model, validator, result.Errors);
            errors.AddRange(result.Errors.Select(failure => (failure.PropertyName, failure.ErrorMessage)));
        }
        var respelt = errors.Select(error => new Error(names.PathOf(error.Key ?? "", model, body), error.message));
        return Answer.Of([.. respelt]);
    }
}
