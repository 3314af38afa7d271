import { Body, mixin, Post, ValidationPipe } from "@nestjs/common";

export abstract class DraftController<T> {
  @Post()
  add(@Body() draft: T) {
    return draft;
  }
}

export function crudController<T>(dto: new () => T) {
  class Crud {
    @Post()
    create(@Body(new ValidationPipe({ expectedType: dto })) body: T) {
      return body;
    }
  }
  return mixin(Crud);
}
