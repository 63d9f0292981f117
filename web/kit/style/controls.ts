export const CONTROLS = `
button, .button, ::file-selector-button {
  display: inline-block; padding: 0.3125rem 0.75rem; border: 1px solid var(--edge); border-radius: var(--radius);
  background: var(--surface); color: var(--ink); font: inherit; font-weight: 500; text-decoration: none; cursor: pointer;
}
button:hover, .button:hover { background: var(--sunken); }
:is(button, .button).primary { border-color: var(--accent); background: var(--accent); color: var(--on-accent); }
:is(button, .button).primary:hover { filter: brightness(1.12); }
:is(button, .button).danger { border-color: var(--danger); color: var(--danger); }
:is(button, .button).small { padding: 0.125rem 0.5rem; font-size: 0.8125rem; }
.button.dead { border-style: dashed; background: none; color: var(--quiet); cursor: default; }
.buttons { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem; }
form:has(:checked) > .bulk { position: sticky; bottom: 0; padding: 0.625rem 0; border-top: 1px solid var(--line); background: var(--page); }
form.inline { display: inline-block; }
input, select, textarea {
  max-width: 100%; padding: 0.3125rem 0.5rem; border: 1px solid var(--edge); border-radius: var(--radius);
  background: var(--surface); color: inherit; font: inherit;
}
input:not([type="checkbox"], [type="radio"], [type="file"]), select { height: 2.0625rem; }
::placeholder { color: var(--quiet); }
[type="checkbox"], [type="radio"] { flex: none; width: 1rem; height: 1rem; margin: 0; accent-color: var(--accent); }
[type="file"] { padding: 0.75rem; border-style: dashed; }
::file-selector-button { margin-right: 0.75rem; }
[aria-invalid="true"] { border-color: var(--danger); box-shadow: 0 0 0 1px var(--danger); }
fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
legend { padding: 0; }
.fields { display: grid; gap: 0.875rem; }
.field > :is(label, legend), label.field > span { display: block; font-weight: 600; }
.field > :is(label, legend) .quiet { font-weight: 400; }
.field > :is(input, select, textarea, .choices, .fields, .row) { margin-top: 0.25rem; }
.field > :is([type="text"], [type="email"], [type="file"], textarea) { display: block; width: 100%; }
.field > [type="number"] { width: 9rem; }
.field > select { min-width: 9rem; }
.field > .fields { padding-left: 0.875rem; border-left: 2px solid var(--line); }
.field > .row { display: grid; grid-template-columns: repeat(auto-fill, minmax(9rem, 1fr)); gap: 0.5rem; align-items: end; padding: 0.625rem; border: 1px solid var(--line); border-radius: var(--radius); }
.row .field > :is(input, select) { width: 100%; }
.field > .error { color: var(--danger); font-weight: 600; }
.choices { display: flex; flex-wrap: wrap; gap: 0.25rem 1.25rem; }
.choice, .field > label.choice { display: flex; align-items: center; gap: 0.5rem; min-height: 1.5rem; }
.filters { display: flex; flex-wrap: wrap; align-items: flex-end; gap: 0.5rem; }
.filters label { display: grid; color: var(--quiet); font-size: 0.75rem; }
.filters :is(input, select) { color: var(--ink); font-size: 0.875rem; }
.filters label:has([type="search"]) { flex: 1 1 14rem; max-width: 24rem; }
.filters > a { padding: 0.375rem; }
@media screen and (max-width: 44rem) {
  input, select, textarea, .filters :is(input, select) { font-size: 1rem; }
  .filters label:has(input:not([type="date"])) { flex: 1 1 14rem; }
  button, .button { padding-block: 0.5rem; }
  input:not([type="checkbox"], [type="radio"], [type="file"]), select { height: 2.4375rem; }
  [type="checkbox"], [type="radio"] { width: 1.375rem; height: 1.375rem; }
}
`;
