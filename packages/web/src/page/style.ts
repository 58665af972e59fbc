import { ANSI_LOOKS } from '@ttycade/graphics';
import { cssOf } from '../screen/letter-canvas.ts';
import { element } from './element.ts';

const STYLE = `
html,body{margin:0;height:100%;overflow:hidden;overscroll-behavior:none;background:${cssOf(ANSI_LOOKS[0])};color:#e0def4;font:15px system-ui,sans-serif}
button{font:inherit;color:inherit;background:#26233a;border:1px solid #524f67;border-radius:22px;padding:0 14px;height:44px;cursor:pointer;touch-action:none}
.page{position:fixed;inset:0;display:grid;grid-template:"room" minmax(0,1fr)/minmax(0,1fr);touch-action:none;user-select:none;-webkit-user-select:none;-webkit-touch-callout:none;-webkit-tap-highlight-color:transparent}
.room{grid-area:room;position:relative;overflow:hidden}
.screen,canvas{position:absolute;left:0;top:0}
canvas{width:100%;height:100%;image-rendering:pixelated}
.field{position:absolute;left:50%;top:50%;width:1px;padding:0;border:0;opacity:0;font-size:16px;pointer-events:none}
.cross,.actions,.usual,.tools{display:none}
.cross{grid-area:cross;place-self:center;width:138px;height:138px;grid-template:". u ." 1fr "l . r" 1fr ". d ." 1fr/1fr 1fr 1fr;background:radial-gradient(#26233a 34px,#0000 0) center/46px 46px no-repeat}
.cross i{display:grid;place-items:center;background:#26233a;border-radius:10px 10px 0 0}
.cross i:after{content:"";border:8px solid #0000;border-top:0;border-bottom:11px solid #908caa}
.up{grid-area:u}.down{grid-area:d;rotate:180deg}.left{grid-area:l;rotate:270deg}.right{grid-area:r;rotate:90deg}
.actions{grid-area:actions;flex-flow:wrap;gap:8px;padding:0 6px;place-content:safe center;min-height:0;overflow:auto}
.actions button{min-width:52px;max-width:100%;overflow:hidden;text-overflow:ellipsis;border-color:#f6c177;color:#f6c177}
.actions:not(:has(:nth-child(3))) button{min-width:80px;height:80px;border-radius:40px}
.actions:has(:nth-child(7)) button{height:38px;min-width:38px;padding:0 8px;font-size:13px;touch-action:pan-y}
.hint{position:absolute;left:50%;top:12%;translate:-50%;padding:12px 20px;border-radius:22px;background:#191724e6;border:1px solid #f6c177;white-space:nowrap;pointer-events:none}
.touch .hint{display:none}
.usual{grid-area:usual}.tools{grid-area:tools}
.usual,.tools{gap:6px;place-content:center;padding:10px 0}
.tools button{width:44px;padding:0;border-color:#0000;background:none}
.tools svg{width:22px;vertical-align:middle;fill:none;stroke:#908caa;stroke-width:2;stroke-linecap:round}
.page .held{background:#524f67}
.touch:not(.typing){grid-template:"room room" minmax(0,1fr) "cross actions" 190px "tools usual" auto/1fr 1fr}
.touch:not(.typing) .cross{display:grid}
.touch:not(.typing) :is(.actions,.usual,.tools){display:flex}
@media(orientation:landscape){.touch:not(.typing){grid-template:"tools room usual" auto "cross room actions" minmax(0,1fr)/150px minmax(0,1fr) 150px}}
.notice{position:fixed;inset:0;z-index:1;display:grid;place-content:safe center;justify-items:center;gap:16px;padding:24px;overflow:auto;background:#191724e6}
.warnings{position:fixed;inset:0 0 auto;z-index:2;pointer-events:none}
.warnings p{width:fit-content;max-width:min(70ch,85vw);margin:8px auto;padding:8px 14px;border-radius:8px;overflow-wrap:anywhere;background:#26233ae6;color:#f6c177}
.notice h1{margin:0;font-size:22px;overflow-wrap:anywhere}
.notice pre{margin:0;max-width:80ch;white-space:pre-wrap;overflow-wrap:anywhere;color:#f6c177}
`;

export function addStyle(): void {
  if (!document.querySelector('style.ttycade')) document.head.append(element('style', 'ttycade', STYLE));
}
