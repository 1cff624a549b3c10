import { Markup } from './html';

/** The column is 180 mm wide, and no page needs more than 250 mm of height, so both A4 and Letter serve. */
export const STYLE = new Markup(`
@page { margin: 13mm 14mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; color: #59616c } }
* { box-sizing: border-box; margin: 0; padding: 0 }
html { background: #e9ebee; color: #1c2128; font: 9.5pt/1.38 system-ui, "Segoe UI", "Helvetica Neue", Arial, sans-serif; print-color-adjust: exact }
body { max-width: 208mm; margin: 8mm auto; padding: 14mm; background: #fff }
svg { display: block; overflow: hidden }
header { border-bottom: .7mm solid; padding-bottom: 2.5mm; margin-bottom: 3mm }
.kicker { font-size: 8pt; letter-spacing: .12em; text-transform: uppercase; color: #59616c }
h1 { font-size: 23pt; line-height: 1.2; letter-spacing: -.01em; overflow-wrap: anywhere }
h2 { font-size: 12pt; margin: 6mm 0 2.5mm; padding-bottom: 1mm; border-bottom: .25mm solid; break-after: avoid }
figure, li, tr, .notes { break-inside: avoid }
.quiet { color: #59616c; font-size: 8.5pt }
.warning, .warning dt { color: #b23c00 }

.printed { list-style: none }
.printed li { display: inline-block; vertical-align: top; width: 20%; padding: 0 3mm 3mm 0; font-size: 8.5pt; line-height: 1.3 }
.printed .quiet { font-size: 7pt }
.bought { width: 100%; border-collapse: collapse }
.bought td { padding: 1mm 3mm 1mm 0; border-bottom: .15mm solid #d5d9de; vertical-align: baseline }
.count { text-align: right; white-space: nowrap }
.tick { display: inline-block; width: 2.8mm; height: 2.8mm; border: .25mm solid; border-radius: .5mm }
.note { display: grid; grid-template-columns: 22mm 1fr; padding: .6mm 0; font-size: 8.5pt }
dt { font-weight: 700 }

.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 4mm }
.pair figure { border: .2mm solid #c9ced5; border-radius: 2mm; overflow: hidden }
figcaption { font-size: 9pt; padding: 1.5mm 3mm 2.5mm }
.step { display: grid; grid-template-columns: 9mm 1fr; margin-top: .8mm }
.number { font-size: 15pt; font-weight: 700; line-height: 1.05 }

.guide, .centre, .leaders path, .scale path { fill: none; stroke: #1c2128; stroke-width: 1.2 }
.guide, .centre { stroke-width: 1; stroke-dasharray: 14 4 2 4; opacity: .75 }
.arrow { fill: #1c2128; stroke: #fff; stroke-width: 3; paint-order: stroke; stroke-linejoin: round }
.cut { stroke: #1c2128; stroke-width: 1.6; stroke-linejoin: round }
.scale rect { fill: #fff }
.section { fill-rule: evenodd }
text, .leaders circle, .joint rect { fill: #1c2128 }
.labels text { text-anchor: middle; font-weight: 600 }
.joint text, .part rect { fill: #fff }
.part rect { stroke: #1c2128; stroke-width: 1 }

@media print {
  html { background: none }
  body { max-width: 180mm; margin: 0 auto; padding: 0 }
  .page { break-before: page }
  .page > h2:first-child { margin-top: 0 }
}
`);
