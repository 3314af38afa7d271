import { Body, Controller, Param, Patch, Post, Put } from "@nestjs/common";
import { plainToInstance } from "class-transformer";
import { validate, validateSync } from "class-validator";
import { CheckPipe, rejection } from "./checks";
import { PostDto } from "./post.dto";
import { PostsService } from "./posts.service";

@Controller("posts")
export class PostsController {
  constructor(private readonly posts: PostsService) {}

  @Post()
  create(@Body(CheckPipe) post: PostDto) {
    return post;
  }

  @Put(":id")
  async replace(@Param("id") id: string, @Body() body: object) {
    const post = plainToInstance(PostDto, body);
    post.id = id;
    const errors = await validate(post);
    if (errors.length > 0) throw rejection(errors);
    return post;
  }

  @Patch(":id")
  change(@Param("id") id: string, @Body() body: Partial<PostDto>) {
    const post = Object.assign(new PostDto(), body, { id });
    const errors = validateSync(post, { skipMissingProperties: true });
    if (errors.length > 0) throw rejection(errors);
    return post;
  }

  @Post(":id/publish")
  publish(@Param("id") id: string, @Body() body: PostDto) {
    return this.posts.publish(id, body);
  }
}
