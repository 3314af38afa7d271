using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

namespace Garden.Common;

public record Feedback([Range(1, 5)] int Stars);

public class FeedbackController : ApiControllerBase
{
    [HttpPost]
    public IActionResult Send(Feedback feedback) => Ok();
}
