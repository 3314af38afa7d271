/** A page or a document, as opposed to a message that mentions a tag. */
const markupPattern = /^\s*<(?:[!?]|[a-z][^>]*>[\s\S]*<\/)|<\/(?:html|body)>/i;

/** A frame of .NET, Node or Java, the head of Python's trace, or the head of a .NET exception. */
const stackTracePattern =
  /^[ \t]*at (?:async |new )?(?:[^\s(]+\.[^\s(]+\(|.*:\d+:\d+\)?$)|^Traceback \(|^(?:\w+\.)+\w*Exception\b/m;

/** Whether a server's text was written for users. A message on a field may list all its allowed values. */
export function isShowable(text: string, kind: "summary" | "message"): boolean {
  const longest = kind === "summary" ? 500 : 2000;
  return text.length <= longest && !markupPattern.test(text) && !stackTracePattern.test(text);
}
