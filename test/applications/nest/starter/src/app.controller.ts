import { Controller, Get } from "@nestjs/common";

@Controller()
export class AppController {
  @Get()
  greet() {
    return "Welcome to the library.";
  }
}
