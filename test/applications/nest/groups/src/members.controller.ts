import { Body, Controller, Patch, Post, Put, UsePipes, ValidationPipe } from "@nestjs/common";
import { MemberDto } from "./member.dto";

const only = (group: string) => new ValidationPipe({ groups: [group], whitelist: true });

@Controller("members")
export class MembersController {
  @Post()
  create(@Body(only("create")) member: MemberDto) {
    return member;
  }

  @Patch(":id")
  @UsePipes(only("update"))
  update(@Body() member: MemberDto) {
    return member;
  }

  @Put(":id")
  @UsePipes(new ValidationPipe({ skipMissingProperties: true }))
  replace(@Body() member: MemberDto) {
    return member;
  }
}
