using System.ComponentModel.DataAnnotations;
using System.Linq;
using System.Web.Mvc;

namespace Club
{
    public class Member
    {
        [Required, Display(Name = "Full name")] public string FullName { get; set; }
        [StringLength(6)] public string Nickname { get; set; }
        [Range(18, 99)] public int Age { get; set; }
        [RegularExpression("[A-Z]{2}")] public string Country { get; set; }
    }

    public class MembersController : Controller
    {
        [HttpPost]
        public ActionResult Join(Member member)
        {
            if (ModelState.IsValid) return Redirect("/");
            return Errors();
        }

        [HttpPost]
        public ActionResult Edit(Member member)
        {
            ModelState.Remove("FullName");
            if (ModelState.IsValid) return Redirect("/");
            return Errors();
        }

        private ActionResult Errors()
        {
            Response.StatusCode = 400;
            var errors = ModelState.ToDictionary(
                entry => entry.Key,
                entry => entry.Value.Errors.Select(error => error.ErrorMessage).ToArray());
            return Json(new { errors });
        }
    }
}
