// What a bundler gets for the browser, in place of streams.ts.

function noStreams(): never {
  throw new Error("A browser has no Node streams. Use getHeaders and getRow, and join the text");
}

export { noStreams as readStream, noStreams as transformStream };
