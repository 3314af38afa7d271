using Microsoft.AspNetCore.DataProtection;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorPages();
builder.Services.AddControllers();
builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();

var app = builder.Build();
app.Use((context, next) =>
{
    // The summary's tag helper writes a style attribute.
    context.Response.Headers.ContentSecurityPolicy =
        "default-src 'self'; style-src-attr 'unsafe-inline'; require-trusted-types-for 'script'";
    return next();
});
app.UseStaticFiles();
app.MapRazorPages();
app.MapDefaultControllerRoute();
app.Run();
