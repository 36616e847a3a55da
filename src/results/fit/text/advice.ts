import type { Room } from "../../budget.js";

/** In tokens. In less room, the text needs it more than advice does. */
const LEAST_ROOM = 500;
const EXAMPLE_LINES = 50;

/** The note that leads a reader to the next question, with a range from the line `first`, counted from 1. */
export function adviceIn(room: Room, first: number, total: number): string[] {
  const range = `${first}-${Math.min(first + EXAMPLE_LINES, total)}`;
  return room.size < LEAST_ROOM
    ? []
    : [`lines: "${range}" reads lines exactly, and find lists the lines with a word`];
}
