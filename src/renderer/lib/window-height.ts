/** Attach this to the content of a small desktop window, to keep the window as high as that content. */
export function fitWindow(content: HTMLElement): () => void {
  const observer = new ResizeObserver(() => window.resizeTo(window.outerWidth, Math.ceil(content.offsetHeight)));
  observer.observe(content);
  return () => observer.disconnect();
}
