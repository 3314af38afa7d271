using System.Collections.Concurrent;

namespace Shop;

public record StoredOrder(
    int Id,
    string Email,
    Address Address,
    List<OrderLine> Lines,
    Delivery Delivery,
    DateOnly? DeliveryDay,
    string? Phone,
    DateTimeOffset? CallAt,
    string Wrapping,
    string? Coupon,
    StoredFile? StoredPicture);

public record StoredFile(string Name, long Bytes);

/// <summary>Stands in for a database. It starts with one order.</summary>
public class OrderBook
{
    private readonly ConcurrentDictionary<int, StoredOrder> orders = new();
    private int lastId;

    public OrderBook()
    {
        Add(new Order
        {
            Email = "ann@example.com",
            Address = new() { Street = "1 Mill Lane", Postcode = "12345" },
            Lines = [new() { Sku = "TEA-01", Quantity = 2 }],
            DeliveryDay = new(2030, 3, 1),
            CallAt = new(2030, 2, 28, 17, 30, 0, TimeSpan.FromHours(1)),
            Wrapping = "Paper",
        });
    }

    public StoredOrder? Find(int id) => orders.GetValueOrDefault(id);

    public StoredOrder Add(Order order) => Save(Interlocked.Increment(ref lastId), order);

    /// <summary>An order that comes without a picture keeps the one that it has.</summary>
    public StoredOrder Save(int id, Order order)
    {
        var picture = order.Picture is { } file ? new StoredFile(file.FileName, file.Length) : Find(id)?.StoredPicture;
        return orders[id] = new StoredOrder(
            id,
            order.Email,
            order.Address,
            order.Lines,
            order.Delivery,
            order.DeliveryDay,
            order.Phone,
            order.CallAt,
            order.Wrapping,
            order.Coupon,
            picture);
    }
}
