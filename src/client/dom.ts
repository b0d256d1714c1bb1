export const root = document.documentElement;

export function all<Found extends HTMLElement = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found[] {
  return [...within.querySelectorAll<Found>(selector)];
}

/** Quicker than `all` on a long page, since the browser keeps the answer. */
export function withClass(name: string): HTMLElement[] {
  return [...document.getElementsByClassName(name)] as HTMLElement[];
}

/** Listens on the whole document, so that it also serves elements that have not been parsed yet. */
export function on<Type extends keyof DocumentEventMap, Target extends HTMLElement = HTMLElement>(
  type: Type,
  selector: string,
  handle: (target: Target, event: DocumentEventMap[Type]) => void,
): void {
  document.addEventListener(type, (event) => {
    const target = (event.target as Element).closest?.<Target>(selector);
    if (target) handle(target, event);
  });
}

/** Sets or removes an attribute, unless it is already so: a write costs a style pass even when it changes nothing. */
export function set(element: Element, name: string, value: string | false | undefined): void {
  if (typeof value !== 'string') element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** What is hidden can still be found by the browser's find-in-page. */
export function setShown(element: Element, isShown: boolean): void {
  set(element, 'hidden', !isShown && 'until-found');
  // An element that waits to be found keeps an empty box, which screen readers would announce.
  set(element, 'aria-hidden', !isShown && 'true');
}

/** The element that the address points at. */
export function hashTarget(): HTMLElement | null {
  const id = location.hash.slice(1);
  try {
    return document.getElementById(id) ?? document.getElementById(decodeURIComponent(id));
  } catch {
    return null;
  }
}
