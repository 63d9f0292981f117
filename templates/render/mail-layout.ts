import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';

export const COLOUR = {
  ink: '#1c2733',
  quiet: '#586573',
  accent: '#14508c',
  rule: '#dce2e8',
  wash: '#f2f5f8',
  warning: '#b26a00',
  warningWash: '#fff6e3',
} as const;

/** Outlook does not pass a font down into tables, so every table names it again. */
export const FONT = 'Segoe UI,Helvetica,Arial,sans-serif';

/** HTML with `{{slots}}`. A button is drawn once for each link, in the frame's `buttons` slot. */
export interface MailLayout {
  readonly frame: string;
  readonly firstButton: string;
  readonly furtherButton: string;
}

const CUT = '<!--button-->';

// No title or preview element: whatever stands before the reply mark would come back as the sender's own words.
const SOURCE = `
<mjml lang="en" dir="ltr">
  <mj-head>
    <mj-attributes>
      <mj-all font-family="${FONT}" />
      <mj-text color="${COLOUR.ink}" font-size="15px" line-height="23px" padding="0 24px" />
      <mj-button align="left" padding="4px 24px 12px" inner-padding="12px 22px" border-radius="4px"
        border="1px solid ${COLOUR.accent}" font-size="15px" font-weight="600" />
      <mj-class name="small" color="${COLOUR.quiet}" font-size="12px" line-height="18px" />
    </mj-attributes>
    <mj-style>
      td { overflow-wrap: break-word; }
      .sheet table { table-layout: fixed; }
      .sheet table table { table-layout: auto; }
      @media only screen and (max-width: 560px) {
        .wide, .wide tbody, .wide tr, .wide td { display: block !important; }
        .wide thead, .wide .blank { display: none !important; }
        .wide tr { padding: 8px 0; border-top: 1px solid ${COLOUR.rule}; }
        .wide td { padding: 1px 0 !important; border: 0 !important; }
        .wide td:first-child { font-weight: 600; }
        .wide .label { display: inline !important; color: ${COLOUR.quiet}; font-weight: 400; }
      }
    </mj-style>
  </mj-head>
  <mj-body width="680px" background-color="${COLOUR.wash}">
    <mj-section padding="12px 0 8px">
      <mj-column><mj-text mj-class="small">{{top}}</mj-text></mj-column>
    </mj-section>
    <mj-section background-color="#ffffff" border-top="4px solid ${COLOUR.accent}" padding="22px 0 14px">
      <mj-column css-class="sheet">
        <mj-text color="${COLOUR.accent}" font-size="13px" font-weight="600">{{sender}}</mj-text>
        <mj-text padding="4px 24px 16px">
          <h1 style="margin:0;font-size:22px;line-height:29px;font-weight:600">{{title}}</h1>
        </mj-text>
        <mj-text>{{blocks}}</mj-text>
        <mj-raw>${CUT}</mj-raw>
        <mj-button href="{{url}}" background-color="${COLOUR.accent}" color="#ffffff">{{label}}</mj-button>
        <mj-raw>${CUT}</mj-raw>
        <mj-button href="{{url}}" background-color="#ffffff" color="${COLOUR.accent}">{{label}}</mj-button>
        <mj-raw>${CUT}</mj-raw>
      </mj-column>
    </mj-section>
    <mj-section padding="14px 0 24px">
      <mj-column css-class="sheet"><mj-text mj-class="small">{{foot}}</mj-text></mj-column>
    </mj-section>
  </mj-body>
</mjml>`;

const COMPILER = `
  const [mjml, source] = process.argv.slice(1);
  Promise.resolve(require(mjml)(source, { validationLevel: 'strict', fonts: {} }))
    .then(({ html }) => process.stdout.write(html));`;

/** MJML is large and needed once, so a child process loads it and takes the memory away with it. */
async function compile(): Promise<MailLayout> {
  const mjml = createRequire(import.meta.url).resolve('mjml');
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', COMPILER, mjml, SOURCE], { timeout: 120_000 });
  const [before, firstButton, furtherButton, after] = stdout
    .replace(/\s+/g, ' ')
    .replaceAll('> <', '><')
    .trim()
    .split(CUT);
  if (!firstButton || !furtherButton || !after) throw new Error('MJML did not return the mail layout.');
  return { frame: `${before}{{buttons}}${after}`, firstButton, furtherButton };
}

let layout: Promise<MailLayout> | undefined;

/** Compiled at the first call; a service may call it early to spare its first mail the wait. */
export function mailLayout(): Promise<MailLayout> {
  layout ??= compile().catch((error: unknown) => {
    layout = undefined;
    throw error;
  });
  return layout;
}

/** One pass, so that a value which looks like a slot stays as it is. Values are HTML: escape them first. */
export const fill = (html: string, values: Readonly<Record<string, string>>): string =>
  html.replace(/\{\{(\w+)\}\}/g, (_, slot: string) => values[slot] ?? '');
