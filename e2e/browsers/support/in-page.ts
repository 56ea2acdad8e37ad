// These functions are sent to the page as text, so each must stand alone.

type Watched = Window & { faults?: string[]; saved?: Blob[] };

/** The first element in sight that fits the selector and has this name. A name that ends in * is a prefix. */
export function findNamed(selector: string, name: string) {
  const namesOf = (element: Element) => [
    element.getAttribute('aria-label'),
    document.getElementById(element.getAttribute('aria-labelledby') ?? '')?.textContent,
    ...[...((element as HTMLInputElement).labels ?? [])].map((label) => label.firstChild?.textContent),
    element.textContent,
    // A menu's item has its hint after its name.
    element.firstElementChild?.textContent,
  ];
  const fits = (text?: string | null) =>
    name.endsWith('*') ? text?.trim().startsWith(name.slice(0, -1)) : text?.trim() === name;
  return [...document.querySelectorAll(selector)].find(
    (element) => element.getClientRects().length > 0 && namesOf(element).some(fits),
  );
}

/** Notes errors, and keeps what the page would download: WebDriver can reach neither. */
export function watch() {
  const faults: string[] = ((window as Watched).faults = []);
  addEventListener('error', ({ message }) => faults.push(message));
  addEventListener('unhandledrejection', ({ reason }) => faults.push(String(reason)));
  addEventListener('securitypolicyviolation', ({ blockedURI }) => faults.push(`Blocked: ${blockedURI}`));
  console.error = (...parts) => faults.push(parts.join(' '));

  const saved: Blob[] = ((window as Watched).saved = []);
  const blobs = new Map<string, Blob>();
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob: Blob) => {
    const url = createObjectURL(blob);
    blobs.set(url, blob);
    return url;
  };
  HTMLAnchorElement.prototype.click = function () {
    const blob = blobs.get(this.href);
    if (blob) saved.push(blob);
    else HTMLElement.prototype.click.call(this);
  };
}

/** WebKit's screenshot is of the last frame that it painted, which on a busy machine can be an old one. */
export async function paint() {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}

export function listFaults() {
  return (window as Watched).faults ?? [];
}

/** The oldest download that has not been taken, as a data URL. */
export function takeDownload() {
  const blob = (window as Watched).saved?.shift();
  if (!blob) return null;
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.readAsDataURL(blob);
  });
}

/** WebKit's driver cannot type a path into a file input. */
export function giveFile(input: HTMLInputElement, name: string, base64: string) {
  const transfer = new DataTransfer();
  transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
  input.files = transfer.files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

/** "A-B C-D", sorted: the edges that Cytoscape draws in a panel, but for those that the step removed. */
export function listEdges(panel: Element) {
  const holder = [...panel.querySelectorAll('div')].find((element) => '_cyreg' in element);
  const edges = holder?._cyreg.cy.edges().not('.removed') ?? [];
  return edges
    .map((edge) => [edge.source().data('name'), edge.target().data('name')].sort().join('-'))
    .sort()
    .join(' ');
}
