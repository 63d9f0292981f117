import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { feeFor } from '../../corridors/fees.ts';
import { loadKnowledge } from '../../corridors/knowledge.ts';
import { calendarFor, findIm, loadPack } from '../../corridors/pack.ts';
import { describeProblem } from '../../domain/refusal.ts';
import { answerQuestion } from '../../language/questions/answer.ts';

const SAMPLE = fileURLToPath(new URL('samples/baltic', import.meta.url));
const pack = loadPack(SAMPLE);
const ask = (question, year = 2031) => answerQuestion(pack, question, { year, today: '2030-02-01' });

function copy() {
  const folder = mkdtempSync(join(tmpdir(), 'coss-pack-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(SAMPLE, folder, { recursive: true });
  const edit = (file, change) => writeFileSync(join(folder, file), change(readFileSync(join(folder, file), 'utf8')));
  return { folder, edit };
}

function faultsOf(folder) {
  try {
    loadKnowledge(loadPack(folder));
    return '';
  } catch (error) {
    return error.problems.map(describeProblem).join('\n').replaceAll('\\', '/');
  }
}

describe('a corridor that exists only as a pack', () => {
  it('has a calendar, IMs and fees', () => {
    expect(calendarFor(pack, 2031).milestones.requestDeadline).toBe('2030-04-10');
    const feeCase = { kind: 'cancellation', metres: 93_400, runs: [{ day: '2031-03-10' }], on: { day: '2031-03-01' } };
    expect(feeFor(pack, 2031, findIm(pack, 2031, 'dzelzcels infra'), feeCase)).toMatchObject({
      amount: 65.38,
      source: 'Amber Coast CID, TT 2031, section 3.2',
    });
  });

  it.each([
    ['When is the request deadline?', '10 April 2030'],
    ['Whom do I contact in Latvia?', 'oss@dzi.example'],
    ['How far is Riga from Lugazi?', '164.65 km'],
    ['Where are wheelsets changed?', 'exchange by 10 April 2030'],
    ['Which language do you use?', 'also writes Latvian'],
    ['Do you make partial offers?', 'partial offer is possible'],
    ['What is the cancellation fee in Austria?', 'outside this corridor'],
  ])('answers "%s"', (question, words) => {
    expect(ask(question).text).toContain(words);
  });

  it('gains a year, a policy and an IM from one more folder', () => {
    expect(ask('Are late requests possible?', 2032).text).toContain('does not offer');
    expect(ask('Are late requests possible?', 2033).text).toContain('are possible');
    expect([2032, 2033].map((year) => findIm(pack, year, 'Estonia')?.id)).toEqual([undefined, 'evr']);
    expect(ask('cancellation fee in Estonia', 2033).kind).toBe('handoff');
  });
});

describe('a faulty pack', () => {
  it.each([
    ['pack.yaml', 'Europe/Riga', 'Europe/Rigga', 'pack.yaml, row 4: zone: is not a time zone'],
    ['pack.yaml', 'id: evr', 'id: ldz', 'row 10: ims.1.id: "ldz" is used twice'],
    ['calendars.yaml', '2030-04-10', '2030-04-31', 'row 6: 0.milestones.requestDeadline: is not a date'],
    ['calendars.yaml', '2030-07-02', '2030-02-07', 'draftOffer: comes before prebooking'],
    ['2031/rules.yaml', /.*downsizing.*\n/, '', 'policies.downsizing: is missing'],
    ['2031/rules.yaml', ', source: cid 2.1', '', 'row 2: policies.paperApplications.source'],
    ['2031/fees.yaml', 'cid 3.3', 'book 3.3', '"book 3.3" must be a document'],
    ['2031/fees.yaml', 'ldz:', 'lgd:', 'lgd: is not an IM of this pack (ldz, evr)'],
    ['2031/fees.yaml', 'daysBefore', 'days', 'until: must be one of daysBefore'],
    ['2031/fees.yaml', 'perKm: 0.7', 'perKm: 0,7', 'row 5: ldz.cancellation.bands.1: Unrecognized key'],
    ['2031/fees.yaml', '{ until: { daysBefore: 10 } }', '{}', 'only the last band can do without'],
    ['2031/network.yaml', '93.4]', '93.4', 'network.yaml, row 5: '],
    ['2031/topics.yaml', '{requestDeadline}', '{deadline}', '{deadline} is no placeholder'],
    ['2031/topics.yaml', 'id: language', 'id: tongue', 'adds to no common topic'],
  ])('is refused with file, row and cause (%s: %s)', (file, from, to, fault) => {
    const { folder, edit } = copy();
    edit(file, (text) => text.replace(from, to));
    expect(faultsOf(folder)).toContain(fault);
  });

  it.each([
    ['2031/fees.yaml', '2031/fee.yaml'],
    ['calendars.yaml', 'calendar.yaml'],
  ])('does not pass over %s when it is misnamed', (from, to) => {
    const { folder } = copy();
    renameSync(join(folder, from), join(folder, to));
    expect(faultsOf(folder)).toContain(`${to}: the files here can only be`);
  });

  it('is told from one that does not exist', () => {
    expect(() => loadPack('rhine')).toThrow('neither a shipped pack (awb, oem)');
  });
});

it.each([
  ['a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('reads a file saved with %s', (_, save) => {
  const { folder, edit } = copy();
  edit('pack.yaml', save);
  expect(loadPack(join(folder, 'pack.yaml')).ims).toEqual(pack.ims);
});
