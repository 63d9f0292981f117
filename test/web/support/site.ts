import { onTestFinished } from 'vitest';
import { buildWeb } from '../../../web/server.ts';
import { openTestDesk } from '../../support/desk.ts';

export const TOKEN = 'a-token-for-the-tests-0123456789abcdef';
export const REGULATOR = 'board@regulator.example';

/** The real pages and API on a test desk. The jobs' work is done after each post, before the answer arrives. */
export async function openTestSite({
  publicUrl = 'http://coss.corridor.example',
  apiTokens = [TOKEN],
  ...options
} = {}) {
  const test = await openTestDesk(options);
  const app = buildWeb({ desk: test.desk, publicUrl, apiTokens, version: '0.0.0' });
  const routes = [];
  app.addHook('onRoute', ({ method, url }) => routes.push(...[method].flat().map((one) => ({ method: one, url }))));
  app.addHook('onSend', async (request) => void (request.method === 'POST' && (await test.settle())));
  await app.ready();
  onTestFinished(() => app.close());

  let visitors = 0;
  /** Somebody with a cookie jar and a network address of their own. */
  function visitor() {
    const cookies = {};
    const number = ++visitors;
    let sent = 0;
    async function send(request) {
      // A walk over every route is faster than any person, so it moves house before the rate limit would stop it.
      const remoteAddress = `2001:db8::${number}:${Math.floor(sent++ / 200)}`;
      const response = await app.inject({ cookies, remoteAddress, ...request });
      for (const { name, value, maxAge } of response.cookies) {
        if (maxAge) cookies[name] = value;
        else delete cookies[name];
      }
      return response;
    }
    const self = {
      cookies,
      csrf: undefined,
      get: (url) => send({ url }),
      post: (url, fields = {}, headers = {}) =>
        send({
          method: 'POST',
          url,
          headers: { 'content-type': 'application/x-www-form-urlencoded', ...headers },
          payload: `${new URLSearchParams(self.csrf && { _csrf: self.csrf })}&${new URLSearchParams(fields)}`,
        }),
    };
    return self;
  }

  /** The address behind the button of the last letter to someone that has one for this purpose. */
  const linkTo = (email, purpose) =>
    test.letters
      .filter(({ to }) => to === email)
      .flatMap(({ notice }) => notice.actions ?? [])
      .findLast(({ href }) => href?.startsWith(`/${purpose}/`))?.href;

  async function signIn(email) {
    const person = visitor();
    await person.post('/sign-in', { email });
    await person.post(linkTo(email, 'sign-in'));
    person.csrf = /name="_csrf" value="(.*?)"/.exec((await person.get('/no-such-page')).body)![1];
    return person;
  }

  const api = (method, path, payload = undefined, headers = {}) =>
    app.inject({ method, url: `/api${path}`, payload, headers: { authorization: `Bearer ${TOKEN}`, ...headers } });

  return { ...test, app, routes, visitor, signIn, linkTo, api };
}
