import { toSvgPath } from 'lean-qr/extras/svg';
import { generate } from 'lean-qr/nano';
import { pathTo } from './address.ts';
import { copyField } from './clipboard.ts';
import { all, byId, onClick, setText } from './dom.ts';

/** The blank border that a scanner needs, in squares. */
const QUIET_ZONE = 4;

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

/** Draws each of the page's `partials/qr`. */
export function drawCodes(): void {
  for (const svg of all<SVGElement>('.qr')) {
    const code = generate(linkOf(svg));
    const side = code.size + 2 * QUIET_ZONE;
    svg.setAttribute('viewBox', `${-QUIET_ZONE} ${-QUIET_ZONE} ${side} ${side}`);
    svg.firstElementChild?.setAttribute('d', toSvgPath(code));
  }
}

/** Wires `partials/link-card`: a link to copy, and its code. */
export function setUpLinkCard(): void {
  const field = byId<HTMLInputElement>('link');
  field.value = linkOf(field);
  drawCodes();
  if (LOOPBACK.test(location.hostname))
    setText(
      'link-note',
      'This link works on this computer alone. To share it, open Kipper by its network address.',
    );
  onClick('copy-link', async () => setText('link-note', await copyField(field)));
}

function linkOf({ dataset }: HTMLOrSVGElement): string {
  return location.origin + pathTo(dataset.path ?? '');
}
