using System.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using Probe;

/// <summary>
/// Joins an application from outside, before its Main runs. It only watches: no request is bound or checked differently.
/// Every host announces its builder, whereas CreateSlimBuilder would not load a hosting startup assembly.
/// </summary>
class StartupHook : IObserver<DiagnosticListener>, IObserver<KeyValuePair<string, object?>>
{
    public static void Initialize()
    {
        Report.ReserveOutput();
        DiagnosticListener.AllListeners.Subscribe(new StartupHook());
    }

    public void OnNext(DiagnosticListener listener)
    {
        if (listener.Name == "Microsoft.Extensions.Hosting") listener.Subscribe(this);
    }

    public void OnNext(KeyValuePair<string, object?> notice)
    {
        if (notice is not { Key: "HostBuilding", Value: IHostBuilder builder }) return;
        builder.ConfigureServices(services => services
            .AddHostedService<Reporter>()
            .Configure<MvcOptions>(options => options.Filters.Add(new ModelStateHeader())));
    }

    public void OnCompleted()
    {
    }

    public void OnError(Exception error)
    {
    }
}
