using System.Text.Json;
using System.Text.Json.Serialization;

/// <summary>Answers with the model as it was bound, each file as its name, type and size.</summary>
public static class Answer
{
    static readonly JsonSerializerOptions Options = new() { Converters = { new FileWriter() } };

    public static IResult Of(object bound) => Results.Json(new { bound }, Options);

    class FileWriter : JsonConverter<IFormFile>
    {
        public override IFormFile Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, IFormFile file, JsonSerializerOptions options) =>
            writer.WriteStringValue($"{file.FileName} {file.ContentType} {file.Length}");
    }
}
