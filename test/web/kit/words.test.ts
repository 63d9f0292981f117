import { expect, test } from 'vitest';
import { render } from '../../../web/kit/html.ts';
import { phoneLink } from '../../../web/kit/links.ts';
import { unbroken } from '../../../web/kit/words.ts';

test('ids and phone numbers are kept on one line, and the rest stays text', () => {
  expect(render(unbroken('APP-2025-001, <b>: silent (+36 1 555 0100) until X-7.5.', phoneLink))).toBe(
    '<span class="whole">APP-2025-001</span>, &lt;b&gt;: silent (<a class="phone" href="tel:+3615550100">+36 1 555 0100</a>) until <span class="whole">X-7.5</span>.',
  );
});
