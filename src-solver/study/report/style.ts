export const REPORT_STYLE = `
body { font: 14px/1.5 system-ui, sans-serif; color: #1c2128; background: #fff; max-width: 900px; margin: 40px auto; padding: 0 24px; }
h1 { font-size: 26px; margin: 0; }
h2 { font-size: 17px; margin: 32px 0 10px; padding-bottom: 4px; border-bottom: 1px solid #c9d0d8; break-after: avoid; }
table { border-collapse: collapse; margin: 8px 0; font-variant-numeric: tabular-nums; }
th, td { text-align: left; vertical-align: top; padding: 3px 24px 3px 0; overflow-wrap: anywhere; }
th { font-weight: 600; color: #4a5561; overflow-wrap: normal; }
thead th { border-bottom: 1px solid #c9d0d8; }
pre { font: 12px/1.45 ui-monospace, monospace; background: #f4f6f8; padding: 12px; white-space: pre-wrap; overflow-wrap: anywhere; }
.quiet, figcaption { color: #5a6572; }
.good, .bad, .warning { padding: 8px 12px; border-left: 4px solid; white-space: pre-line; }
.good { border-color: #1a7f4b; background: #edf8f1; }
.bad { border-color: #c4301c; background: #fdf0ee; }
.warning { border-color: #b57a00; background: #fdf7e7; }
.figures { display: grid; grid-template-columns: 1fr 1fr; gap: 16px; }
figure { margin: 0 0 12px; }
figure, tr { break-inside: avoid; }
svg, img { max-width: 100%; height: auto; }
@page { margin: 18mm; }
@media print { body { margin: 0; padding: 0; max-width: none; font-size: 10pt; } }
`;
