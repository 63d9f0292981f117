import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attributes, html, render } from '../../../web/kit/html.ts';
import { anchor, isOwnPath } from '../../../web/kit/links.ts';

test('no text can open a tag or end an attribute', () => {
  const text = fc.string({ unit: fc.constantFrom(...'<>"\'&a =/') });
  fc.assert(
    fc.property(text, (typed) => {
      const markup = render(html`<p${attributes({ title: typed })}>${[typed, html`${typed}`]}</p>`);
      expect(markup).toMatch(/^<p title="[^<>"']*">[^<>"']*<\/p>$/);
    }),
    { seed: 1 },
  );
});

test('zero is shown, and a failed condition is not', () => {
  expect(render(html`${0}${false}${null}${undefined}`)).toBe('0');
});

test.each(['//other.example', '/\\other.example', '/\t/other.example', 'https://other.example', ''])(
  '%j is no path of ours',
  (href) => expect(isOwnPath(href)).toBe(false),
);

test('a script address is drawn as text', () => {
  expect(render(anchor('javascript:alert(1)', 'Open'))).toBe('Open');
  expect(render(anchor('/dossiers/F-1', 'Open'))).toBe('<a href="/dossiers/F-1">Open</a>');
});
