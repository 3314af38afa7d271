using System;
using System.Collections.Generic;
using System.IO;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Web.Hosting;

/// <summary>One HTTP request and its response, on a connection of their own.</summary>
class Exchange : SimpleWorkerRequest
{
    readonly TcpClient client;
    readonly string method;
    readonly Uri url;
    readonly Dictionary<string, string> headers = new(StringComparer.OrdinalIgnoreCase);
    readonly byte[] body;
    readonly StringBuilder responseHeaders = new();
    readonly MemoryStream responseBody = new();
    int status = 200;

    public Exchange(TcpClient client) : base("", "", TextWriter.Null)
    {
        this.client = client;
        var input = new BinaryReader(new BufferedStream(client.GetStream()));
        var requestLine = ReadLine(input).Split(' ');
        method = requestLine[0];
        url = new Uri($"http://{client.Client.LocalEndPoint}{requestLine[1]}");
        while (ReadLine(input).Split([':'], 2) is { Length: 2 } header) headers[header[0]] = header[1].Trim();
        body = input.ReadBytes(int.Parse(GetUnknownRequestHeader("Content-Length") ?? "0"));
    }

    public override string GetHttpVerbName() => method;
    public override string GetRawUrl() => url.PathAndQuery;
    public override string GetUriPath() => url.AbsolutePath;
    public override string GetFilePath() => url.AbsolutePath;
    public override string GetPathInfo() => "";
    public override string GetQueryString() => url.Query.TrimStart('?');
    public override int GetLocalPort() => url.Port;
    public override string GetKnownRequestHeader(int index) => GetUnknownRequestHeader(GetKnownRequestHeaderName(index));
    public override string GetUnknownRequestHeader(string name) => headers.TryGetValue(name, out var value) ? value : null;
    public override byte[] GetPreloadedEntityBody() => body;
    public override bool IsEntireEntityBodyIsPreloaded() => true;

    public override string MapPath(string path) => Path.Combine(GetAppPathTranslated(), path.TrimStart('~', '/'));

    public override void SendStatus(int code, string description) => status = code;
    public override void SendResponseFromMemory(byte[] data, int length) => responseBody.Write(data, 0, length);

    public override void SendKnownResponseHeader(int index, string value) =>
        SendUnknownResponseHeader(GetKnownResponseHeaderName(index), value);

    public override void SendUnknownResponseHeader(string name, string value) =>
        responseHeaders.Append($"{name}: {value}\r\n");

    public override void EndOfRequest()
    {
        var head = $"HTTP/1.1 {status} {(HttpStatusCode)status}\r\nConnection: close\r\n{responseHeaders}\r\n";
        client.Client.Send(Encoding.ASCII.GetBytes(head));
        responseBody.WriteTo(client.GetStream());
        client.Close();
    }

    static string ReadLine(BinaryReader input)
    {
        var line = new StringBuilder();
        for (var next = input.ReadByte(); next != '\n'; next = input.ReadByte()) line.Append((char)next);
        return line.ToString().TrimEnd('\r');
    }
}
