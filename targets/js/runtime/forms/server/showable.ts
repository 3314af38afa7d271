/** A page or a document, as opposed to a message that has a tag in it. */
const pagePattern = /^\s*<(?:[!?]|html\b)|<\/(?:html|body)>/i;

/** A whole body that is an element is a part of a page. A field's message is shown as text, tags and all. */
const elementPattern = /^\s*<[a-z][^>]*>[\s\S]*<\//i;

/** A frame of .NET, Node or Java, the head of Python's trace, or the head of a .NET exception. */
const stackTracePattern =
  /^[ \t]*at (?:async |new )?(?:[^\s(]+\.[^\s(]+\(|.*:\d+:\d+\)?$)|^Traceback \(|^(?:\w+\.)+\w*Exception\b/m;

/** Whether a server's text was written for users. A message on a field may list all its allowed values. */
export function isShowable(text: string, kind: "summary" | "message"): boolean {
  const longest = kind === "summary" ? 500 : 2000;
  const isMarkup = pagePattern.test(text) || (kind === "summary" && elementPattern.test(text));
  return text.length <= longest && !isMarkup && !stackTracePattern.test(text);
}
