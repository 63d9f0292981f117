import { expect, it } from 'vitest';
import { bundle } from '../../templates/bundle.ts';
import { heading, link, list, text } from '../../templates/notice.ts';

const notice = (title, ...blocks) => ({ kind: 'k', title, blocks, actions: [link('Open', '/')] });

it('says once what all open and close with, and keeps each title', () => {
  const both = bundle(['A', 'B'].map((id) => notice(`Result for ${id}`, text('Hello'), text(id), text('Appeal'))));
  expect(both).toMatchObject({ title: 'Result for A, and 1 more', actions: [link('Open', '/')] });
  expect(both.blocks).toEqual([
    text('Hello'),
    heading('Result for A'),
    text('A'),
    heading('Result for B'),
    text('B'),
    text('Appeal'),
  ]);
});

it('runs the lists of notices with one title together', () => {
  expect(bundle(['A', 'B'].map((id) => notice('Check', text('Please'), list([id])))).blocks).toEqual([
    text('Please'),
    list(['A', 'B']),
  ]);
});
