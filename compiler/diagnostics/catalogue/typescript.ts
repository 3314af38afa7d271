import type { Entries } from "../entry.js";

export const typescript = {
  "typescript-syntax": {
    severity: "error",
    message: "The file is not valid TypeScript: {problem}",
    remedy: "Correct it as the TypeScript compiler would have you do.",
  },
  "tsconfig-invalid": {
    severity: "error",
    message: "The project file cannot be used: {problem}",
    remedy: "Correct it, or give the folder of the models as the input.",
  },
  "tsconfig-base-missing": {
    severity: "warning",
    message:
      "A project file that this one extends is missing, so classes are taken to be compiled without class fields: {problem}",
    remedy: "Install the server's packages, or set useDefineForClassFields in this file.",
  },
  "builder-not-understood": {
    severity: "warning",
    message:
      "rulecast does not run this file to learn the options of swc-loader, so classes are taken to be compiled without class fields.",
    remedy: "Set jsc.transform.useDefineForClassFields in a .swcrc beside nest-cli.json.",
  },
  "package-version-not-followed": {
    severity: "warning",
    message: "The server has {name} {version}, but rulecast follows {range}. Verdicts and messages may differ.",
    remedy: "Move the server to one of those versions, or compare the form's answers with the server's yourself.",
  },
  "package-version-differs": {
    severity: "warning",
    message: "The output finds {name} {installed}, but the server has {locked}, which may give other verdicts.",
    remedy: "Run this in the client's folder: npm install {name}@{locked} --save-exact",
  },
  "unknown-package": {
    severity: "server-only",
    message: "it uses {name} from the package {package}, whose code rulecast does not read.",
    remedy: "Write the value or the function in the project itself.",
  },
  "unresolved-import": {
    severity: "server-only",
    message: "{name} cannot be found in {specifier}.",
    remedy: "Check that the file exists and parses, and that the nearest tsconfig.json maps the path.",
  },
  "server-environment": {
    severity: "server-only",
    message: "it uses {name}, which a browser lacks or would answer differently.",
    remedy: "Let the rule depend on the body and on constants alone.",
  },
  "changing-state": {
    severity: "server-only",
    message: "it uses {name}, which changes while the server runs.",
    remedy: "Make it a constant that nothing changes.",
  },
  "injected-service": {
    severity: "server-only",
    message: "it uses a service that is injected into {name}.",
    remedy: "Leave it there: a form shows the server's answer through applyServerErrors.",
  },
  "asynchronous-rule": {
    severity: "server-only",
    message: "it is asynchronous.",
    remedy:
      "If it waits for nothing, remove async from it and from the functions that it calls. Otherwise a form shows its answer through applyServerErrors.",
  },
  "not-evaluated": {
    severity: "server-only",
    message: "{code} cannot be worked out without running the server.",
    remedy: "Build it from literals, constants, enums and plain functions.",
  },
  "not-carried": {
    severity: "server-only",
    message: "it uses {what}, which cannot be carried to a browser.",
    remedy: "Write it as a plain function of the body's values.",
  },
  "redefining-decorator": {
    severity: "server-only",
    message: "it redefines what it decorates, so that rules may see other values than the body's.",
    remedy: "Use @Transform or an initial value instead.",
  },
  "doubtful-neighbour": {
    severity: "server-only",
    message: "it depends on {cause}, where {reason}",
    remedy: "{remedy}",
  },
  "assigned-by-handler": {
    severity: "server-only",
    message: "the server's code assigns {field} before it validates, so the request need not supply it.",
    remedy: "Leave it there, and leave the field out of the form.",
  },
  "kept-on-server": {
    severity: "server-only",
    message: "keepOnServer names {name}.",
    remedy: "Take the name off that list to run it in the browser.",
  },
  "message-not-carried": {
    severity: "warning",
    message: "The client shows the default message for {rule}. Its own stays on the server: {reason}",
    remedy: "Give the message as text, or as a plain function of its arguments.",
  },
  "annotation-ignored": {
    severity: "warning",
    message:
      "class-validator checks {type} and knows nothing of @{name}, so neither the server nor the form enforces it.",
    remedy: "Use class-validator's decorator for it, or rulecast's annotations throughout the class.",
  },
  "annotation-misused": {
    severity: "error",
    message: "@{name} cannot be used so: {problem}.",
    remedy: "See docs/annotations.md.",
  },
  "annotation-unenforced": {
    severity: "warning",
    message: "@{name} is not in the generated validator, so a server that relies on that does not enforce it either.",
    remedy: "Check it in the server's own code, or make it independent of the server.",
  },
  "route-not-understood": {
    severity: "warning",
    message: "{what} cannot be worked out without running the server, so {outcome}.",
    remedy: "Build it from literals, constants and plain functions. Validators do not depend on routes.",
  },
  "later-pipe-not-followed": {
    severity: "warning",
    message:
      "A second pipe validates {model}.{field} in a state that rulecast cannot work out. The client checks it only as the first pipe does.",
    remedy: "Give the route one ValidationPipe, with all the options that it needs.",
  },
  "pipe-not-understood": {
    severity: "warning",
    message: "{what} cannot be worked out, so {assumed} assumed.",
    remedy: "Set the options under validationPipe in the config.",
  },
  "validation-under-condition": {
    severity: "warning",
    message:
      "This validation runs under a condition that rulecast cannot work out. The client runs the rules regardless, with the most lenient options of the route.",
    remedy: "Validate outside the condition, or set the options under validationPipe in the config.",
  },
  "pipe-before-validation": {
    severity: "warning",
    message: "This pipe may change a body before it is validated. The client checks the body as it is sent.",
    remedy:
      "If it does, use @Transform instead, or make the same change before the client validates. Setting validationPipe in the config ends this warning.",
  },
  "nested-without-type": {
    severity: "hint",
    message: "Without @Type, the server does not check {field} against the rules of {model}. Nor does the client.",
    remedy: "Add @Type(() => {model}) from class-transformer.",
  },
  "text-not-converted": {
    severity: "hint",
    message:
      "A query or form data gives {field} as a string, and nothing converts it, so its rules reject every value.",
    remedy: "Convert it with @Type or @Transform from class-transformer.",
  },
  "query-not-nested": {
    severity: "hint",
    message: "The server's query parser does not read brackets, so no query can give {field} an object.",
    remedy: 'Call app.set("query parser", "extended") on the server. Until then, leave the field out of the form.',
  },
  "never-whitelisted": {
    severity: "hint",
    message: "Every {model} has the property {field}, which has no rule, so forbidNonWhitelisted refuses every body.",
    remedy: "Add a rule or @Allow() to the property.",
  },
} as const satisfies Entries;
