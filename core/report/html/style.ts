/** The page's whole style sheet. Lengths in tables are in `em`, so that print and screen wrap alike. */
export const STYLE = `
@page { size: A4; margin: 16mm 15mm 18mm; @bottom-center { content: counter(page); font: 8pt Arial, sans-serif; color: #586374; } }
* { box-sizing: border-box; }
html { color-scheme: only light; background: #fff; color: #1c2430; font: 16px/1.5 Arimo, Arial, Helvetica, "Liberation Sans", sans-serif; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { max-width: 58rem; margin: 0 auto; padding: 2.5rem 1.25rem 4rem; }
h1, h2, h3, p, th, td { overflow-wrap: break-word; }
h1 { font-size: 1.9rem; line-height: 1.2; margin: 0 0 1rem; }
h2 { font-size: 1.35rem; margin: 2.4rem 0 0.8rem; padding-bottom: 0.2rem; border-bottom: 1.5px solid #1c2430; }
h3 { font-size: 1rem; margin: 1.5rem 0 0.3rem; }
h2, h2 + p:not(.notice, :last-child), h3, .note { break-after: avoid; }
p { margin: 0 0 0.65rem; break-inside: avoid; }
nav { display: flex; flex-wrap: wrap; gap: 0.2rem 0.95rem; font-size: 0.85rem; }
a { color: #1a5c9b; }
.note { color: #586374; font-size: 0.88rem; margin-bottom: 0.5rem; }
.notice { border-left: 3px solid #98a3b3; padding: 0.1rem 0 0.1rem 0.8rem; font-size: 0.94rem; }
.quotation { background: #f4f6f9; padding: 1rem 1.2rem; font-family: Georgia, "Times New Roman", serif; }
.whole, figure, tr, .grouped tbody { break-inside: avoid; }
figure { margin: 0; }
svg { display: block; max-width: 100%; height: auto; margin: 0.4rem auto 0; }
.scroll { overflow-x: auto; margin-bottom: 1rem; }
table { border-collapse: collapse; font-size: 0.86rem; line-height: 1.25; font-variant-numeric: tabular-nums; }
.wide { width: 100%; }
th, td { padding: 0.3em 0.6em; border-bottom: 1px solid #e0e4ea; text-align: left; }
th { vertical-align: bottom; border-bottom-color: #1c2430; }
.grouped tbody + tbody { border-top: 2px solid #98a3b3; }
.number { text-align: right; }
.wide .number { width: 1%; }
td.number, .short { white-space: nowrap; }
.numbers .number { padding-left: 2em; }
.long { overflow-wrap: anywhere; min-width: 9em; }
.cell { text-align: center; padding: 0.3em 0.2em; width: 1.9em; min-width: 1.9em; white-space: nowrap; }
td.cell { border-left: 1px solid #e0e4ea; border-right: 1px solid #e0e4ea; }
.matrix { font-size: 0.76rem; }
.decimals .cell { width: 2.6em; }
.upright { display: inline-block; writing-mode: vertical-rl; rotate: 180deg; width: max-content; height: max-content; max-height: 17em; white-space: normal; overflow-wrap: anywhere; text-align: left; vertical-align: bottom; font-weight: normal; line-height: 1.1; }
.stressed { font-weight: bold; background: #eceff4; }
@media print {
  html { font-size: 9.5pt; }
  body { max-width: none; padding: 0; }
  nav { display: none; }
  h2 { margin-top: 1.8rem; }
  svg { zoom: 0.75; max-height: 290mm; }
  .scroll { overflow: visible; }
}
`;
