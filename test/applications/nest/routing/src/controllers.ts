import {
  All,
  Body,
  Controller,
  Patch,
  Post,
  Put,
  UploadedFile,
  UseInterceptors,
  UsePipes,
  ValidationPipe,
  VERSION_NEUTRAL,
  Version,
} from "@nestjs/common";
import { FileInterceptor, NoFilesInterceptor } from "@nestjs/platform-express";
import { crudController, DraftController } from "./crud";
import { TagDto, UploadDto } from "./dto";
import { paths } from "./paths";

@UsePipes(new ValidationPipe({ whitelist: true, forbidNonWhitelisted: true }))
abstract class NamedController {
  @Patch("name")
  rename(@Body() tag: TagDto) {
    return tag;
  }

  @Post("hidden")
  hide(@Body() tag: TagDto) {
    return tag;
  }
}

@Controller("tags")
export class TagsController extends crudController(TagDto) {}

@Controller("drafts")
export class DraftsController extends DraftController<TagDto> {}

@Controller({ path: ["teams", "groups"], version: ["2", "3"] })
export class TeamsController extends NamedController {
  override hide(tag: TagDto) {
    return tag;
  }
}

@Controller(paths.forms)
export class FormsController {
  @Put(":name")
  @UseInterceptors(NoFilesInterceptor())
  fill(@Body() form: UploadDto) {
    return form;
  }

  @Post(":name")
  @Version("2")
  @UseInterceptors(FileInterceptor("file"))
  upload(@Body() form: UploadDto, @UploadedFile() file: unknown) {
    return { form, file };
  }
}

@Controller({ version: VERSION_NEUTRAL })
export class HooksController {
  @All(["hooks/tags/", `${paths.forms}/tags/any`])
  receive(@Body() tag: TagDto) {
    return tag;
  }
}
