public class UploadsController : Controller
{
    [HttpPost("album")] public IResult SaveAlbum(Album model) => ModelState.IsValid ? Answer.Of(model) : Errors();
    [HttpPost("contract")] public IResult SaveContract(Contract model) => ModelState.IsValid ? Answer.Of(model) : Errors();
    [HttpPost("names")] public IResult SaveNames(Names model) => ModelState.IsValid ? Answer.Of(model) : Errors();
    [HttpPost("claim")] public IResult SaveClaim(Claim model) => ModelState.IsValid ? Answer.Of(model) : Errors();
    [HttpPost("remark")] public IResult SaveRemark(Remark remark) => ModelState.IsValid ? Answer.Of(remark) : Errors();

    [HttpPost("mail")]
    public IResult SendMail([Bind(Prefix = "m")] Mail mail)
    {
        var result = new MailValidator().Validate(mail);
        return result.IsValid ? Answer.Of(mail) : Results.ValidationProblem(result.ToDictionary());
    }

    IResult Errors() => Results.BadRequest(new ValidationProblemDetails(ModelState));
}
