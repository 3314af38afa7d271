using Crates;
using FluentValidation;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddControllers();
builder.Services.AddScoped<IValidator<Crate>, CrateValidator>();

var app = builder.Build();

app.MapControllers();

app.Run();
