import type { Step } from '../../domain/dossier/next-step.ts';
import { type Html, html } from './html.ts';
import { quiet } from './parts.ts';
import { day } from './words.ts';

export const drawStep = ({ what, due }: Step, who: string, provisional: boolean): Html =>
  html`<p>${quiet(`${who}:`)} ${what}${due && html`, by ${day(due)}${provisional && ' (provisional)'}`}</p>`;
