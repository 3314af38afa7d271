import { Injectable } from "@nestjs/common";
import { plainToInstance } from "class-transformer";
import { validateOrReject } from "class-validator";
import { rejection } from "./checks";
import { PostDto } from "./post.dto";

@Injectable()
export class PostsService {
  async publish(id: string, fields: object) {
    const post = plainToInstance(PostDto, { ...fields, id });
    try {
      await validateOrReject(post, { groups: ["published"], always: true });
    } catch (errors) {
      throw rejection(errors);
    }
    return post;
  }
}
