import { bootstrapApplication } from "@angular/platform-browser";
import { SignUpFormComponent } from "./forms/sign-up-form.component";

bootstrapApplication(SignUpFormComponent);
