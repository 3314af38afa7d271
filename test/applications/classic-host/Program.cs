// Serves the classic ASP.NET site in the current folder on loopback, through Mono's System.Web, as IIS would. It must
// lie in the site's bin folder. It prints its address, and ends when its input is closed.
using System;
using System.Net;
using System.Net.Sockets;
using System.Threading;
using System.Web;
using System.Web.Hosting;

var site = (Site)ApplicationHost.CreateApplicationHost(typeof(Site), "/", Environment.CurrentDirectory);
Console.WriteLine($"http://{site.Listen()}");
Console.In.ReadToEnd();
Environment.Exit(0);

public class Site : MarshalByRefObject
{
    public string Listen()
    {
        var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        new Thread(() =>
        {
            while (true) HttpRuntime.ProcessRequest(new Exchange(listener.AcceptTcpClient()));
        }).Start();
        return listener.LocalEndpoint.ToString();
    }
}
