import type { Command } from 'commander';
import { type Problem, Refusal } from '../../../domain/refusal.ts';
import type { ReadMail } from '../../../formats/mail/message.ts';
import type { Reading } from '../../../language/replies/reading.ts';
import { jsonOption, printable, printJson, readInput } from '../../terminal.ts';

export default (command: Command): void => {
  command
    .description('try the mail reader on saved messages')
    .command('read')
    .description('show how each message would be read as a reply to an offer')
    .argument('<files...>', 'messages saved as .eml')
    .addOption(jsonOption())
    .action(read);
};

async function read(files: string[], { json }: { json?: boolean }): Promise<void> {
  const { readMail } = await import('../../../formats/mail/read.ts');
  const { decisionOf } = await import('../../../formats/mail/decision.ts');
  const problems: Problem[] = [];
  for (const file of files) {
    try {
      const mail = await readMail(readInput(file));
      const reading = decisionOf(mail);
      if (mail.refused) problems.push({ file, cause: mail.refused });
      if (json) printJson([fields(file, mail, reading)]);
      else if (!mail.refused) console.log(printable(describe(file, mail, reading)));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push({ cause: error.message });
    }
  }
  if (problems.length) throw new Refusal('invalid-input', `${problems.length} of ${files.length} not read:`, problems);
}

function fields(file: string, mail: ReadMail, reading: Reading): object {
  return {
    file,
    // People write list mail too; `list` says why it decides nothing.
    kind: mail.kind === 'list' ? 'human' : mail.kind,
    text: mail.text,
    decision: reading.decision,
    list: mail.kind === 'list',
    from: mail.from?.address ?? null,
    subject: mail.subject,
    forwarded: mail.forwarded,
    dossiers: reading.byDossier,
    suggestion: reading.suggestion,
    doubt: reading.doubt,
    bounce: mail.bounce,
    refused: mail.refused,
  };
}

function describe(file: string, mail: ReadMail, reading: Reading): string {
  const answers = reading.byDossier.map(({ dossier, decision }) => `${decision} ${dossier}`).join(', ');
  const rows = {
    From: mail.from?.address,
    Subject: mail.subject,
    Kind: mail.kind,
    [mail.bounce?.permanent ? 'Failed' : 'Delayed']: mail.bounce?.recipients.join(', '),
    Decision: answers || (reading.decision ?? (reading.doubt ? 'none: a person must look' : 'none')),
    Why: reading.doubt,
    Suggested: reading.suggestion,
    Words: mail.kind === 'human' ? mail.text : '',
  };
  const lines = Object.entries(rows).flatMap(([label, value]) =>
    value ? value.split('\n').map((line, index) => `  ${(index ? '' : label).padEnd(11)}${line}`.trimEnd()) : [],
  );
  return [file, ...lines, ''].join('\n');
}
