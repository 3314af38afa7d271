import { Body, Controller, Get, Param, Post, Put, Query } from "@nestjs/common";
import { CreateBookDto, FindBooksDto, ShelfDto } from "./books.dto";

@Controller("books")
export class BooksController {
  @Post()
  create(@Body() book: CreateBookDto) {
    return book;
  }

  @Get()
  find(@Query() query: FindBooksDto) {
    return query;
  }

  @Put(":id/shelf")
  move(@Param("id") id: string, @Body() shelf: ShelfDto) {
    return { id, shelf };
  }

  @Get("shelves")
  shelves(@Query() shelf: ShelfDto) {
    return shelf;
  }
}

/** No module lists it, so the server does not have its route. */
@Controller("drafts")
export class DraftsController {
  @Post()
  create(@Body() book: CreateBookDto) {
    return book;
  }
}
