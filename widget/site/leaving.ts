// What keeps a reader from losing a grid by following a link.

/** Has the browser ask before it leaves a grid that was edited, since that lives in the page alone. */
export function guardEdits(element: Element): void {
  let edited = false;
  element.addEventListener("rep-grid-load", () => {
    edited = false;
  });
  element.addEventListener("rep-grid-change", (event) => {
    edited ||= event instanceof CustomEvent && event.detail.changed === "grid";
  });
  addEventListener("beforeunload", (event) => edited && event.preventDefault());
}

/** Makes the links within the page scroll without changing the address, whose fragment may hold the grid. */
export function keepAddress(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>('a[href^="#"]')) {
    link.addEventListener("click", (event) => {
      const section = document.getElementById(link.hash.slice(1));
      if (!section) return;
      event.preventDefault();
      section.tabIndex = -1;
      section.scrollIntoView();
      section.focus({ preventScroll: true });
    });
  }
}
