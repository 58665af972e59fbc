import { ANY_ATTRIBUTE, CELL, CODE, type TextLayer } from '@ttycade/graphics';

/** Each word's first character stands in for the rest. */
const WORDS = '-─ =━═ |│┃║ +┌┐└┘├┤┬┴┼┏┓┗┛┣┫┳┻╋╔╗╚╝╠╣╦╩╬╭╮╰╯ #█▉▊▋▌▓ :▒ .░▍▎▏ >►▶→ <◄◀← ^▲↑ v▼↓ O●'.split(' ');
const STAND_INS = new Map(WORDS.flatMap((word) => [...word].map((each) => [each.charCodeAt(0), word.charCodeAt(0)])));

/** Turns borders, bars and arrows into ASCII, for a player who has asked for that mode. */
export function simplifyLines({ cells }: TextLayer): void {
  for (let at = 0; at < cells.length; at += CELL) {
    const standIn = (cells[at] & CODE) > 127 ? STAND_INS.get(cells[at] & CODE) : undefined;
    if (standIn) cells[at] = standIn | (cells[at] & ANY_ATTRIBUTE);
  }
}
