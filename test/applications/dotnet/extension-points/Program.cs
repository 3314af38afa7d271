using Kilns;

var builder = WebApplication.CreateBuilder(args);

builder.Services
    .AddControllers(options =>
    {
        options.ModelBinderProviders.Insert(0, new MoneyBinder());
        options.ModelMetadataDetailsProviders.Add(new CaptionProvider());
    })
    .AddJsonOptions(options => options.JsonSerializerOptions.Converters.Add(new BlankIsNullFactory()));

var app = builder.Build();

app.MapControllers();

app.Run();
