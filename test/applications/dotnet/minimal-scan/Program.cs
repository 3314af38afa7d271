using FluentValidation;
using Tasks;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddEndpoints(typeof(Program).Assembly);
builder.Services.AddValidatorsFromAssembly(typeof(Program).Assembly, includeInternalTypes: true);

var app = builder.Build();

app.MapEndpoints(app.MapGroup("api/v1"));

app.Run();
