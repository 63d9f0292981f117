/** The page around the content: a rail of links on a wide screen, a menu on a phone, nothing on paper. */
export const FRAME = `
.skip { position: absolute; left: 0.5rem; top: -4rem; z-index: 3; padding: 0.5rem 1rem; background: var(--surface); }
.skip:focus { top: 0.5rem; }
.rail { background: var(--rail); color: #c6d1e0; }
.rail > div { display: flex; align-items: center; justify-content: space-between; gap: 1rem; padding: 0.625rem 1rem; }
.rail :focus-visible { outline-color: #fff; outline-offset: -2px; }
.rail a { color: inherit; text-decoration: none; }
.rail .brand { display: flex; align-items: center; gap: 0.625rem; color: #fff; font-weight: 600; line-height: 1.25; }
.brand svg { flex: none; }
.rail button { background: none; border-color: #5a6d88; color: #fff; }
.rail button:hover { background: #ffffff1f; }
#menu { inset: 0 0 0 auto; width: 16rem; height: 100%; margin: 0; padding: 0.5rem; border: 0; background: var(--rail); color: inherit; }
#menu::backdrop { background: #0008; }
#menu ul { padding: 0; list-style: none; }
#menu p { padding: 0.875rem 0.625rem 0.125rem; color: #93a4bc; font-size: 0.6875rem; letter-spacing: 0.06em; text-transform: uppercase; }
#menu a { display: flex; justify-content: space-between; align-items: center; padding: 0.5rem 0.625rem; border-radius: var(--radius); }
#menu a:hover { background: #ffffff14; color: #fff; }
#menu a[aria-current] { background: #ffffff24; color: #fff; font-weight: 600; }
#menu .count { background: #f0c674; color: #2b1d00; }
#menu form { display: grid; gap: 0.375rem; justify-items: start; margin: 1rem 0.625rem 0.5rem; padding-top: 0.75rem; border-top: 1px solid #ffffff24; font-size: 0.75rem; overflow-wrap: anywhere; }
main { min-width: 0; width: 100%; max-width: 84rem; padding: 1rem 0.75rem 3rem; }
main.narrow { max-width: 50rem; }
.bare main { margin: 0 auto; }
main > header { display: flex; flex-wrap: wrap; align-items: flex-end; justify-content: space-between; gap: 0.5rem 1.5rem; }
main > header > div:first-child { flex: 1 1 18rem; min-width: 0; }
main > header p { margin-top: 0.25rem; color: var(--quiet); }
main > header .up { display: inline-block; margin-bottom: 0.25rem; text-decoration: none; }
:is(main, .stack, .columns > div) > * + * { margin-top: 1rem; }
.status { display: flex; flex-wrap: wrap; gap: 0 1.5rem; padding: 0.25rem 0.75rem; border-radius: var(--radius); background: var(--warning-wash); color: var(--warning); font-size: 0.8125rem; }
.status a { color: inherit; }
.bare .rail form { font-size: 0.75rem; text-align: right; overflow-wrap: anywhere; }
.columns { display: grid; gap: 1rem; grid-template-columns: minmax(0, 1fr); align-items: start; }
.columns > div:empty { display: none; }
@media screen and (min-width: 60rem) {
  body:not(.bare) { display: grid; grid-template-columns: 14.5rem minmax(0, 1fr); min-height: 100vh; }
  body:not(.bare) .rail > div { position: sticky; top: 0; display: block; max-height: 100vh; padding: 1rem 0.5rem 0; overflow-y: auto; scrollbar-width: thin; }
  .rail .brand { padding: 0 0.625rem 0.5rem; }
  .bare .rail .brand { padding: 0.25rem 0; }
  [popovertarget="menu"] { display: none; }
  #menu { position: static; display: block; width: auto; padding: 0; }
  #menu a { padding-block: 0.125rem; font-size: 0.8125rem; }
  #menu p { padding-top: 0.625rem; }
  #menu form { margin-top: 0.5rem; padding-top: 0.5rem; }
  main { padding: 1.5rem 2rem 4rem; }
}
@media (min-width: 72rem) {
  .columns.even { grid-template-columns: repeat(2, minmax(0, 1fr)); }
  .columns.aside { grid-template-columns: minmax(0, 1fr) 23rem; }
}
@page { margin: 15mm; }
@media print {
  body { background: none; font-size: 9pt; }
  .rail, .skip, .status, .tabs, .buttons, .filters, .paging, .tick, .controls, .up { display: none !important; }
  main { max-width: none; padding: 0; }
  a { color: inherit; text-decoration: none; }
  .table :is(th, td) { padding-block: 0.1875rem; }
  tr, figure, .callout, .timeline > li { break-inside: avoid; }
  .card > header, .card > header + .quiet, .heading { break-after: avoid; }
  .callout:has(> .buttons:only-child), .card:has(> .links) { display: none; }
  .days, .badge { print-color-adjust: exact; }
}
`;
