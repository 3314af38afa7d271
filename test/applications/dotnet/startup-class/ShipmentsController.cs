using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

namespace Depot;

public enum Carrier { Road, AirFreight }

public class Shipment
{
    [MaxLength(10)] public string TrackingCode { get; set; } = null!;
    [Required] public Carrier? Carrier { get; set; }
    [Range(1, 40)] public int PalletCount { get; set; }
}

[ApiController]
[Route("shipments")]
public class ShipmentsController : ControllerBase
{
    [HttpPost]
    public IActionResult Create(Shipment shipment) => Ok();
}
