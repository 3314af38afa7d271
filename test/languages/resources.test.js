// What the parity cases cannot show: labels, and what is reported.
import { expect, test } from "vitest";
import { generateAndLoad } from "../support/generate.js";
import { diagnosticsOf, messagesOf, order, project, resx } from "./support.js";

const csproj = '<Project Sdk="Microsoft.NET.Sdk.Web" />';
const needing = order.replace(
  "Required]",
  'Required(ErrorMessageResourceType = typeof(Texts), ErrorMessageResourceName = "Need")]',
);

test("enum options and placeholders come from the localiser of their type", async () => {
  const files = {
    "Shop.csproj": csproj,
    "Order.cs": order,
    "Program.cs": `builder.Services.AddLocalization(o => o.ResourcesPath = "Res");
      builder.Services.AddControllers().AddDataAnnotationsLocalization();`,
    "Res/Speed.zh-Hant.resx": resx({ Slow: "慢" }),
    "Res/Order.zh.resx": resx({ "Your name": "姓名" }),
  };
  const { js } = await generateAndLoad(project({ dotnet: { culture: "zh-TW" } }, files));
  expect([js.speedOptions[0].label, js.fieldsOf(js.orderSchema)[0].placeholder]).toEqual(["慢", "姓名"]);
});

test("resources are found beside files that have no project", async () => {
  const files = { "Order.cs": needing, "Res/Texts.resx": resx({ Need: "Give {0}." }) };
  const { js } = await generateAndLoad(project({}, files));
  expect(messagesOf(js.validateOrder({}))).toEqual(["Give Customer."]);
});

test.each([
  ["resource-not-read", { "Texts.resx": resx({ Other: "" }) }],
  ["message-format", { "Texts.resx": resx({ Need: "{0}" }), "Texts.de.resx": resx({ Need: "{0" }) }],
  [
    "localizer-unknown",
    { "Program.cs": "mvc.AddDataAnnotationsLocalization(o => o.DataAnnotationLocalizerProvider = Find);" },
  ],
  [
    "validator-translations",
    {
      "V.cs":
        "class V : FluentValidation.AbstractValidator<Shop.Order> { V() { RuleFor(x => x.Customer).NotEmpty(); } }",
    },
  ],
])("%s is reported", async (code, files) => {
  const found = await diagnosticsOf(
    project({ languages: ["de"] }, { "Shop.csproj": csproj, "Order.cs": needing, ...files }),
  );
  expect(found.map((line) => line.split(":")[0])).toContain(code);
});

test("a damaged .resx file is reported at its fault", async () => {
  const found = await diagnosticsOf(project({}, { "Order.cs": needing, "Texts.resx": "<root><data>" }));
  expect(found.map((line) => line.split(":")[0])).toContain("project-malformed");
});
