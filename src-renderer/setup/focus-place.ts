import type { Path } from '../../src-solver/case/resolver.ts';

const CONTROLS = 'input, select, textarea';

/** Focuses the control of a place in the case, or of the nearest part above it that the form shows. */
export function focusPlace(form: HTMLElement, path: Path): void {
  const marked = [...form.querySelectorAll<HTMLElement>('[data-path]')];
  for (let length = path.length; length > 0; length--) {
    const id = JSON.stringify(path.slice(0, length).map(String));
    const part = marked.findLast(({ dataset }) => dataset.path === id);
    if (!part) continue;
    const within = ['[aria-invalid=true]', CONTROLS, 'button'].map((kind) => part.querySelector<HTMLElement>(kind));
    part.scrollIntoView({ block: 'nearest' });
    (part.matches(`${CONTROLS}, button`) ? part : within.find(Boolean))?.focus();
    return;
  }
}
