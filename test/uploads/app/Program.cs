ValidatorOptions.Global.LanguageManager.Enabled = false;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddControllersWithViews();
builder.Services.AddRazorPages();
builder.Services.AddValidation();

var app = builder.Build();
app.UseRequestLocalization("de-DE");
app.UseStaticFiles();
app.MapControllers();
app.MapRazorPages();
app.MapPost("/minimal/ticket", ([FromForm] Ticket ticket) => Answer.Of(ticket)).DisableAntiforgery();
app.MapPost("/minimal/batch", ([FromForm] Batch batch) => Answer.Of(batch)).DisableAntiforgery();
app.MapPost("/minimal/drop", ([AsParameters] Drop drop) => Answer.Of(drop)).DisableAntiforgery();
app.Run();
