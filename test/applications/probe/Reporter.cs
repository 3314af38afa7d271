using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;

namespace Probe;

/// <summary>Reports the endpoints, and ends the application when the harness closes its input.</summary>
class Reporter(IServiceProvider services, IServer server, IHostApplicationLifetime lifetime) : IHostedService
{
    public Task StartAsync(CancellationToken token)
    {
        lifetime.ApplicationStarted.Register(() => new Thread(Run).Start());
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken token) => Task.CompletedTask;

    void Run()
    {
        var origin = server.Features.Get<IServerAddressesFeature>()!.Addresses.Single();
        Report.Write(new { origin, Endpoints = new Endpoints(services).All().ToList() });
        Console.In.ReadToEnd();
        Environment.Exit(0);
    }
}
