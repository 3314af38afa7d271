/**
 * Tells when an input at or below `root` comes to hold text that the browser cannot read, or no longer does. Its value
 * stays blank meanwhile, so a date input sends no `input` event. Gives a function that stops this.
 */
export function watchUnreadable(root: EventTarget, listener: (input: HTMLInputElement) => void): () => void {
  const unreadable = new WeakSet<HTMLInputElement>();
  function look(event: Event): void {
    const input = event.composedPath()[0] as HTMLInputElement;
    const isUnreadable = input.validity?.badInput === true;
    if (isUnreadable === unreadable.has(input)) return;
    if (isUnreadable) unreadable.add(input);
    else unreadable.delete(input);
    listener(input);
  }
  // Enter submits the form before its key is released.
  const types = ["input", "keydown", "keyup", "focusout"];
  for (const type of types) root.addEventListener(type, look, true);
  return () => {
    for (const type of types) root.removeEventListener(type, look, true);
  };
}
