using System.Resources;

namespace Shop.Resources;

public static class Rules
{
    public static ResourceManager ResourceManager { get; } = new("Shop.Resources.Rules", typeof(Rules).Assembly);

    public static string Backwards => ResourceManager.GetString("Backwards")!;
    public static string Few => ResourceManager.GetString("Few")!;
    public static string Many => ResourceManager.GetString("Many")!;
}
