import {
  All,
  Body,
  type CallHandler,
  Controller,
  type ExecutionContext,
  Get,
  Param,
  Post,
  Put,
  Query,
  Res,
  Scope,
  UnauthorizedException,
  UseGuards,
  UseInterceptors,
} from "@nestjs/common";
import { validateOrReject } from "class-validator";
import { type Observable, tap } from "rxjs";
import { Member } from "./member.js";

const hits: string[] = [];

export function hit(name: string): string {
  hits.push(name);
  return name;
}

class SignedIn {
  canActivate(context: ExecutionContext): boolean {
    if (context.switchToHttp().getRequest().headers.authorization) return true;
    throw new UnauthorizedException();
  }
}

class Commit {
  intercept(_: ExecutionContext, next: CallHandler): Observable<unknown> {
    return next.handle().pipe(tap(() => hit("commit")));
  }
}

abstract class Base {
  @Post("inherited")
  inherited(@Body() _: Member): string {
    return hit("inherited");
  }
}

@Controller()
@UseInterceptors(Commit)
export class MembersController extends Base {
  constructor() {
    super();
    this.bound = this.bound.bind(this);
  }

  @Post("members")
  create(@Body() _: Member): string {
    return hit("json");
  }

  @Post("members/unlisted")
  unlisted(@Body() _: Member): string {
    return hit("unlisted");
  }

  @Post("members/ping")
  ping(): string {
    return hit("without a body");
  }

  @Post("members/:id")
  copy(@Param("id") _id: string, @Body() _: Member): string {
    return hit("with id");
  }

  @Put("members/:id")
  update(@Body() _: Member, @Res() response: { send(text: string): void }): void {
    response.send(hit("put"));
  }

  @Get("search")
  find(@Query() _: Member): string {
    return hit("query");
  }

  @Post("wrapped")
  wrapped(@Body("member") _: Member): string {
    return hit("wrapped");
  }

  @Post("files/*path")
  store(@Body() _: Member): string {
    return hit("catch-all for one method");
  }

  @All("any")
  any(@Body() _: Member): string {
    return hit("any method");
  }

  @Post("private")
  @UseGuards(SignedIn)
  guarded(@Body() _: Member): string {
    return hit("private");
  }

  @Post("bound")
  bound(@Body() _: Member): string {
    return hit("bound");
  }

  @Post("by-hand")
  async byHand(@Body() body: object): Promise<string> {
    await validateOrReject(Object.assign(new Member(), body));
    return hit("by hand");
  }

  @Post("proxy/members")
  below(@Body() _: Member): string {
    return hit("below a catch-all");
  }

  @Post("hidden/members")
  belowHidden(@Body() _: Member): string {
    return hit("below a hidden catch-all");
  }

  @All(process.env.CATCH_ALL)
  hidden(): string {
    return hit("hidden catch-all");
  }

  @All("proxy/*rest")
  proxy(): string {
    return hit("catch-all");
  }
}

@Controller({ path: "scoped", scope: Scope.REQUEST })
export class ScopedController {
  @Post()
  create(@Body() _: Member): string {
    return hit("request-scoped");
  }
}

@Controller("test")
export class TestController {
  @Get("hits")
  take(): string[] {
    return hits.splice(0);
  }
}
