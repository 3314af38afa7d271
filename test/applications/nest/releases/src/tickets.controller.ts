import { Body, Controller, Get, Post, Query } from "@nestjs/common";
import { SearchDto, TicketDto } from "./ticket.dto";

@Controller("tickets")
export class TicketsController {
  @Post()
  book(@Body() ticket: TicketDto) {
    return ticket;
  }

  @Get()
  search(@Query() search: SearchDto) {
    return search;
  }
}
