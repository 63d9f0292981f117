import { generateKeyPairSync } from 'node:crypto';
import { dkimSign } from 'mailauth';
import { describe, expect, it, vi } from 'vitest';
import { checkSender } from '../../../mail/in/sender-check.ts';

const BODY = 'We accept.\r\n';
const message = (...headers: string[]) =>
  [...headers, 'From: Paths <paths@railway.example>', 'Subject: RE: Offer', '', BODY].join('\r\n');

describe('by DNS', () => {
  const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 1024 });
  const key = `v=DKIM1; p=${publicKey.export({ type: 'spki', format: 'der' }).toString('base64')}`;
  const zone = {
    '_dmarc.railway.example': 'v=DMARC1; p=none',
    'railway.example': 'v=spf1 ip4:192.0.2.1 -all',
    's._domainkey.railway.example': key,
    's._domainkey.rival.example': key,
  };

  async function verdict(raw: string, changes: Record<string, string> = {}) {
    const resolver = async (name: string) => {
      const record = ({ ...zone, ...changes } as Record<string, string>)[name] ?? 'ENOTFOUND';
      if (record.startsWith('E')) throw Object.assign(new Error(record), { code: record });
      return [[record]];
    };
    return (await checkSender(Buffer.from(raw), { resolver, loopback: false })).dmarc;
  }

  async function signed(signingDomain = 'railway.example', maxBodyLength?: number) {
    const signer = {
      signingDomain,
      selector: 's',
      privateKey: privateKey.export({ type: 'pkcs8', format: 'pem' }),
      maxBodyLength,
    };
    return (await dkimSign(message(), { signatureData: [signer] } as any)).signatures + message();
  }

  it("passes the domain's own signature, and fails an altered body or another's signature", async () => {
    expect(await verdict(await signed())).toBe('pass');
    expect(await verdict((await signed()).replace('accept', 'reject'))).toBe('fail');
    expect(await verdict(await signed('rival.example'))).toBe('fail');
    expect(await verdict(`${await signed('railway.example', BODY.length)}Added later.\r\n`)).toBe('fail');
  });

  it('goes by SPF for unsigned mail', async () => {
    const from = (ip: string) =>
      message(
        'Return-Path: <paths@railway.example>',
        `Received: from out.railway.example (out [${ip}]) by mx.corridor.example`,
      );
    expect([await verdict(from('192.0.2.1')), await verdict(from('192.0.2.99'))]).toEqual(['pass', 'fail']);
  });

  it('tells a missing policy and a DNS fault from a failure', async () => {
    expect(await verdict(message(), { '_dmarc.railway.example': 'ENOTFOUND' })).toBe('none');
    expect(await verdict(message(), { '_dmarc.railway.example': 'ETIMEOUT' })).toBe('temperror');
    expect(await verdict(await signed(), { 's._domainkey.railway.example': 'ESERVFAIL' })).toBe('temperror');
  });

  it('fails a message with two authors or none', async () => {
    expect(await verdict(message('From: rival@rival.example'))).toBe('fail');
    expect(await verdict('')).toBe('fail');
  });

  it('believes no header unless told to', async () => {
    expect(await verdict(message('Authentication-Results: mx.corridor.example; dmarc=pass'))).toBe('fail');
  });
});

describe("by our server's word, with no look-up", () => {
  const OURS = 'mx.corridor.example';
  it.each([
    [OURS, [`${OURS};\r\n\tspf=pass; dmarc=pass (p=NONE) header.from=railway.example`], 'pass'],
    [OURS, [`"${OURS}" 1; DMARC=FAIL header.from=railway.example`, `${OURS}; dmarc=pass`], 'fail'],
    [OURS, [`${OURS}; dmarc=pass header.from=way.example`], 'fail'],
    [OURS, ['mx.rival.example; dmarc=pass', `${OURS}; dmarc=pass`], 'unchecked'],
    [OURS, [`${OURS}; spf=fail (a; dmarc=pass ) smtp.mailfrom="b; dmarc=pass "@rival.example`], 'unchecked'],
    [OURS, ['spf=pass; dmarc=pass'], 'unchecked'],
    [OURS, [], 'unchecked'],
    [
      'microsoft',
      [
        'spf=pass (sender IP is 192.0.2.1); corridor.example;dmarc=pass action=none header.from=railway.example;compauth=pass',
      ],
      'pass',
    ],
    ['microsoft', ['spf=pass; dmarc=bestguesspass action=none header.from=railway.example'], 'none'],
  ])('trusting %s, reads %j as %s', async (trustedAuthservId, results, dmarc) => {
    const resolver = vi.fn();
    const raw = Buffer.from(message(...results.map((result) => `Authentication-Results: ${result}`)));
    expect((await checkSender(raw, { trustedAuthservId, resolver, loopback: true })).dmarc).toBe(dmarc);
    expect(resolver).not.toHaveBeenCalled();
  });
});
