using FluentValidation;
using FluentValidation.Results;
using Lists.Application;
using MediatR;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddApplication();
builder.Services.AddControllers();

var app = builder.Build();

app.Use(async (context, next) =>
{
    try
    {
        await next(context);
    }
    catch (ValidationException exception)
    {
        await Results.ValidationProblem(new ValidationResult(exception.Errors).ToDictionary()).ExecuteAsync(context);
    }
});

app.MapControllers();
app.MapPost("/lists/{listId}/items", (int listId, AddItem command, ISender sender) =>
{
    command.ListId = listId;
    return sender.Send(command);
});

app.Run();
