using Microsoft.AspNetCore.DataProtection;

var builder = WebApplication.CreateBuilder(args);
builder.Logging.ClearProviders();
builder.Services.AddRazorPages();
builder.Services.AddControllersWithViews();
builder.Services.AddSingleton<Asking.Register>();
builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
builder.Services.AddRulecastDryRun();

var app = builder.Build();
app.UsePathBase("/shop");
app.UseStaticFiles();
app.UseRouting();
app.MapRazorPages();
app.MapControllerRoute("areas", "{area:exists}/{controller}/{action}");
app.MapDefaultControllerRoute();
app.MapGet("/saved", (Asking.Register register) => register.Saved);

await app.StartAsync();
Console.WriteLine(app.Urls.Single());
await Console.In.ReadToEndAsync();
