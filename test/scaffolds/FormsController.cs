using Microsoft.AspNetCore.Mvc;

[ApiController]
public class FormsController : ControllerBase
{
    [HttpPost("api/surveys")]
    public void Answer(Survey survey) { }

    [HttpPut("api/albums/{id}")]
    public void Update(int id, [FromForm] Album album) { }
}
