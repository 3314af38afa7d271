using System.ComponentModel.DataAnnotations;
using System.Web.Http;

namespace Marina
{
    public class Boat
    {
        [Required] public string BoatName { get; set; }
        [Range(2, 40)] public int Length { get; set; }
    }

    public class Mooring
    {
        [StringLength(4)] public string Berth { get; set; }
        [Required] public int? Nights { get; set; }
    }

    public class BoatsController : ApiController
    {
        public IHttpActionResult Get(int id) => NotFound();

        public IHttpActionResult Post(Boat boat)
        {
            if (!ModelState.IsValid) return BadRequest(ModelState);
            return Ok();
        }
    }

    [RoutePrefix("api/harbour")]
    public class MooringsController : ApiController
    {
        [HttpPut, Route("moorings/{id:int}")]
        public IHttpActionResult Change(int id, [FromBody] Mooring mooring)
        {
            if (!ModelState.IsValid) return BadRequest(ModelState);
            return Ok();
        }
    }
}
