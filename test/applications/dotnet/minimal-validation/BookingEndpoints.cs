using Microsoft.AspNetCore.Mvc;

namespace Tours;

public static class BookingEndpoints
{
    const string Prefix = "/bookings";

    public static IEndpointRouteBuilder MapBookings(this IEndpointRouteBuilder routes)
    {
        var group = routes.MapGroup(Prefix);
        group.MapPut("{id:int}", Change);
        group.MapMethods("{id:int}/guests", ["POST", "PATCH"], ([AsParameters] GuestRequest request) => Results.Ok());
        group.MapPost("enquiries", ([FromForm] Enquiry enquiry) => Results.Ok()).DisableAntiforgery();
        return routes;
    }

    static IResult Change(int id, Booking booking, ILogger<Booking> logger) => Results.NoContent();
}
