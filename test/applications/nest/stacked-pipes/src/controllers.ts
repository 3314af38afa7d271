import { Body, Controller, Post, UsePipes, ValidationPipe } from "@nestjs/common";
import { CodeDto, NoteDto, RatingDto, StepDto } from "./dto";

const strict = () => new ValidationPipe({ whitelist: true, forbidNonWhitelisted: true });

@Controller("notes")
@UsePipes(new ValidationPipe({ transform: true, whitelist: true, skipMissingProperties: true }))
export class NotesController {
  @Post()
  @UsePipes(strict())
  add(@Body() note: NoteDto) {
    return note;
  }

  @Post("ratings")
  rate(@Body(ValidationPipe) rating: RatingDto) {
    return rating;
  }
}

@Controller("tags")
export class TagsController {
  @Post("notes")
  @UsePipes(strict())
  note(@Body(new ValidationPipe({ transform: true })) note: NoteDto) {
    return note;
  }

  @Post("codes")
  code(@Body(new ValidationPipe()) code: CodeDto) {
    return code;
  }

  @Post("steps")
  step(@Body(new ValidationPipe({ groups: ["last"] })) step: StepDto) {
    return step;
  }
}
