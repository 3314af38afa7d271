using Tours;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddValidation();

var app = builder.Build();

app.UseHttpsRedirection();

var api = app.MapGroup("/api");
var tours = api.MapGroup("tours").WithTags("Tours");

tours.MapPost("/", (Tour tour) => TypedResults.Created("/api/tours/1", tour));
tours.MapPost("/drafts", (Tour tour) => TypedResults.Accepted("/api/tours/1")).DisableValidation();
tours.MapGet("/", ([AsParameters] TourSearch search) => TypedResults.Ok(Array.Empty<Tour>()));
tours.MapGet("/{id:int}", (int id) => TypedResults.NotFound());
api.MapBookings();

app.Run();
