using Shop;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddControllers();
builder.Services.AddSingleton<Warehouse>();
builder.Services.AddSingleton<OrderBook>();
builder.Services.AddRulecastDryRun();

var app = builder.Build();
app.UseDefaultFiles();
app.UseStaticFiles();
app.MapControllers();
app.Run($"http://127.0.0.1:{builder.Configuration["PORT"] ?? "5080"}");
