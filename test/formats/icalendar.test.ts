import { expect, test } from 'vitest';
import { deriveMilestones } from '../../domain/calendar/milestones.ts';
import { lastDayAttachment, milestoneFeed } from '../../formats/icalendar.ts';

const stamp = '2024-08-19T07:30:00.000Z';
const corridor = { id: 'oem', name: 'Orient/East-Med' };
const calendar = (year, published) => ({ year, published, milestones: deriveMilestones(year), source: 'a table' });
const events = (text) => text.replaceAll('\r\n ', '').split('BEGIN:VEVENT').slice(1);
const decoded = (lastDay) => Buffer.from(lastDayAttachment(lastDay).base64, 'base64').toString();

test('a milestone is one whole day, and a derived one says that it is provisional', () => {
  const all = events(milestoneFeed(corridor, [calendar(2025, true), calendar(2026, false)], stamp));
  const acceptance = all.find((event) => event.includes('UID:oem-2025-acceptanceEnd@'));
  expect(acceptance).toContain('DTSTART;VALUE=DATE:20240824\r\nDTEND;VALUE=DATE:20240825');
  expect(all.map((event) => event.includes('provisional'))).toEqual([
    ...Array(13).fill(false),
    ...Array(13).fill(true),
  ]);
});

test('an extended last day replaces the entry sent before', () => {
  const first = decoded({ uid: 'w1', day: '2024-08-24', title: 'Answer F-1', stamp });
  const second = decoded({ uid: 'w1', day: '2024-08-27', title: 'Answer F-1', stamp: '2024-08-23T07:30:00.000Z' });
  const sequence = (text) => Number(/SEQUENCE:(\d+)/.exec(text)![1]);
  expect([first, second].every((text) => text.includes('UID:w1\r\n'))).toBe(true);
  expect(sequence(second)).toBeGreaterThan(sequence(first));
  expect(second).toContain('DTSTART;VALUE=DATE:20240827');
});

test('a title cannot add lines of its own', () => {
  const text = decoded({ uid: 'w1', day: '2024-08-24', title: 'F-1\r\nURL:https://other.example\rX:1', stamp });
  expect(text).not.toMatch(/[\r\n](URL|X):/);
});
