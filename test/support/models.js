export const csharp = (body, namespace = "Shop") =>
  `using System.ComponentModel.DataAnnotations;\nnamespace ${namespace};\n${body}\n`;

export const loginModel = csharp(`public class LoginModel
{
    [Required] [MinLength(3)] public string? UserName { get; set; }
    [Required] public string? Password { get; set; }
}`);

/** Its second rule comes from a package, and so stays on the server. */
export const accountModel = csharp(`public class Account
{
    [Required] [Packages.Unique] public string? Email { get; set; }
    public int Tenant { get; set; }
}`);

export const signUpDto = `import { IsEmail, MinLength } from "class-validator";
export class SignUp {
  @IsEmail() email: string;
  @MinLength(8) password: string;
}
`;
