using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Tickets;

public record Ticket([Required] string? Subject);

public record Refund([Range(1, 500)] int Amount);

public static class TicketEndpoints
{
    public static void MapTickets(this IEndpointRouteBuilder app) => app.MapPost("/tickets", (Ticket ticket) => Results.Ok());
}
