import { type Problem, Refusal, type RefusalCode } from '../../domain/refusal.ts';
import { type CallingCard, findService } from '../../store/embedded/calling-card.ts';
import { databaseOf, loadSettings, type Settings } from '../settings.ts';

/** Runs a command or query as staff. With `preview` a command is rolled back, and gives `{result, letters}`. */
export type Call = <Output = unknown>(name: string, input?: object, options?: { preview?: boolean }) => Promise<Output>;

function throughService({ url, token }: CallingCard): Call {
  return async <Output>(name: string, input: object = {}, { preview = false } = {}): Promise<Output> => {
    const { DUTIES } = await import('../../desk/duties.ts');
    const isCommand = DUTIES.some(({ operations }) =>
      operations.some((one) => one.name === name && one.type === 'command'),
    );
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
    const pairs = Object.entries(input).flatMap(([key, value]) =>
      [value ?? []].flat().map((one): [string, string] => [key, String(one)]),
    );
    const response = isCommand
      ? await fetch(`${url}/api/commands/${name}${preview ? '?preview=true' : ''}`, {
          method: 'POST',
          headers,
          body: JSON.stringify(input),
        })
      : await fetch(`${url}/api/queries/${name}?${new URLSearchParams(pairs)}`, { headers });
    const body = await response.json();
    if (response.ok) return body as Output;
    const { code, message, problems } = body as { code: RefusalCode; message: string; problems?: Problem[] };
    throw response.status < 500
      ? new Refusal(code, message, problems)
      : new Error(`The running service failed: ${message}`);
  };
}

async function inPerson<Result>(settings: Settings, work: (call: Call) => Promise<Result>): Promise<Result> {
  const [{ connect }, { holdsDesk }, { openDesk }, { operator }, { officeOf, startOf }] = await Promise.all([
    import('../../store/connect.ts'),
    import('../../store/migrate.ts'),
    import('../../desk/desk.ts'),
    import('../../desk/kernel/actor.ts'),
    import('./office.ts'),
  ]);
  const office = officeOf(settings);
  const connection = await connect(databaseOf(settings));
  try {
    // A visitor changes neither the clock nor the staff, unless it is the first to come.
    const start = (await holdsDesk(connection.pool)) ? undefined : startOf(settings);
    const desk = await openDesk({
      pool: connection.pool,
      office,
      start,
    });
    return await work(async <Output>(name: string, input: object = {}, { preview = false } = {}): Promise<Output> => {
      const operation = desk.operation(name);
      const actor = operator('cli');
      return (await (preview && operation.type === 'command'
        ? desk.preview(actor, operation, input)
        : desk.run(actor, operation, input))) as Output;
    });
  } finally {
    await connection.close();
  }
}

/** The embedded database bears one process, so while the service runs a command asks it instead. */
export async function withDesk<Result>(work: (call: Call) => Promise<Result>): Promise<Result> {
  const settings = loadSettings();
  const service = settings.DATABASE_URL ? undefined : await findService(settings.COSS_DATA);
  return service ? work(throughService(service)) : inPerson(settings, work);
}
