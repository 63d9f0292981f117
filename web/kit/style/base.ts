/** Colours, type and plain elements. Pages use these variables and no colours of their own. */
export const BASE = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --surface: #fff; --sunken: #f0f2f5; --line: #dfe3e9; --edge: #8791a0;
  --ink: #1b2430; --quiet: #566171; --accent: #17539b; --on-accent: #fff; --rail: #14263f;
  --info: #17539b; --info-wash: #e8f0fb; --good: #17653a; --good-wash: #e3f4e9;
  --warning: #7a4b00; --warning-wash: #fdf1d8; --danger: #a8231b; --danger-wash: #fce9e7;
  --radius: 6px;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #11161d; --surface: #1a212b; --sunken: #222b37; --line: #303b49; --edge: #6f7d90;
    --ink: #e4e9f0; --quiet: #a3aebd; --accent: #8ab8f5; --on-accent: #0d1a2b; --rail: #0c1118;
    --info: #9cc3f7; --info-wash: #1c2e47; --good: #86d6a5; --good-wash: #173325;
    --warning: #f0c674; --warning-wash: #382c12; --danger: #f5a199; --danger-wash: #41201e;
  }
}
*, ::before, ::after { box-sizing: border-box; }
html { -webkit-text-size-adjust: 100%; }
body {
  margin: 0; background: var(--page); color: var(--ink); overflow-wrap: break-word;
  font: 0.875rem/1.5 -apple-system, "Segoe UI", Roboto, "Noto Sans", "Liberation Sans", system-ui, sans-serif;
}
h1, h2, h3, p, ul, ol, dl, dd, figure, blockquote, pre { margin: 0; }
h1 { font-size: 1.375rem; line-height: 1.25; letter-spacing: -0.01em; }
h2 { font-size: 1rem; }
h3, .heading { font-size: inherit; font-weight: 600; }
ul, ol { padding-left: 1.25rem; }
a { color: var(--accent); text-decoration-thickness: 1px; text-underline-offset: 2px; }
.plain-link { color: inherit; text-decoration-color: var(--edge); text-decoration-style: dotted; }
a:hover { text-decoration-thickness: 2px; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
img, svg { max-width: 100%; }
time, .id, .phone, .whole { white-space: nowrap; font-variant-numeric: tabular-nums; }
.id { font-weight: 600; }
code, pre { font: 0.8125rem/1.5 ui-monospace, Consolas, "DejaVu Sans Mono", monospace; overflow-wrap: anywhere; }
pre, blockquote, .lines { white-space: pre-wrap; }
pre, blockquote { padding: 0.625rem 0.875rem; background: var(--sunken); border-radius: var(--radius); overflow-wrap: anywhere; }
summary { cursor: pointer; padding: 0.25rem 0; }
summary::marker { color: var(--quiet); }
details[open] > summary { margin-bottom: 0.5rem; }
.quiet { color: var(--quiet); }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
.plain { --tone: var(--quiet); --wash: var(--sunken); }
.info { --tone: var(--info); --wash: var(--info-wash); }
.good { --tone: var(--good); --wash: var(--good-wash); }
.warning { --tone: var(--warning); --wash: var(--warning-wash); }
.danger { --tone: var(--danger); --wash: var(--danger-wash); }
`;
