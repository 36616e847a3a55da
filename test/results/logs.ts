// Generated logs: failures in the shapes that programs print them, and noise to bury them in.

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const word = (index) =>
  (index * 7919 + 1000).toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit]);

/** Each failure's lines, and what a reader must learn from them. */
export const FAILURES = {
  "a compiler": {
    lines: [
      ...times(
        60,
        (index) => `src/${word(index)}.c:${index + 1}:5: warning: unused variable '${word(index + 9)}'`,
      ),
      "src/cart.c:41:9: error: 'struct cart' has no member named 'sum'",
      "   41 |     cart.sum = 1;",
      "      |         ^",
      "make: *** [Makefile:3: cart.o] Error 1",
    ],
    wanted: ["src/cart.c:41:9: error: 'struct cart' has no member", "cart.sum = 1", "Error 1"],
  },
  "a linter that names the file once": {
    lines: [
      "/app/src/basket.js",
      ...times(40, (index) => `  ${index + 1}:7  warning  'u${index}' is never used  no-unused`),
      "  77:5  error  'total' is not defined  no-undef",
      "",
      "✖ 41 problems (1 error, 40 warnings)",
    ],
    wanted: ["/app/src/basket.js", "77:5  error  'total' is not defined", "41 problems"],
  },
  "tests among many that pass": {
    lines: [
      "  ● cart › applies the discount",
      "",
      "    Expected: 85",
      "    Received: 90",
      "",
      ...times(
        12,
        (index) => `      at ${word(index)} (node_modules/runner/${word(index + 1)}.js:${index}:1)`,
      ),
      "      at Object.check (test/cart.test.js:12:9)",
      ...times(300, (index) => `  ✓ reports an error when ${word(index)} is invalid`),
      "Tests: 1 failed, 300 passed",
    ],
    wanted: [
      "applies the discount",
      "Expected: 85",
      "Received: 90",
      "cart.test.js:12",
      "1 failed, 300 passed",
    ],
  },
  "a traceback": {
    lines: [
      "Traceback (most recent call last):",
      ...times(30, (index) => `  File "/usr/lib/python3/${word(index)}.py", line ${index}, in run\n    go()`),
      '  File "shop/cart.py", line 9, in total',
      "    return item['price']",
      "KeyError: 'price'",
    ],
    wanted: ['"shop/cart.py", line 9', "KeyError: 'price'"],
  },
  "a cause below a long stack": {
    lines: [
      "java.lang.IllegalStateException: could not start",
      ...times(90, (index) => `\tat org.frame.${word(index)}.run(Frame.java:${index})`),
      'Caused by: java.lang.NumberFormatException: For input string: "abc"',
      "\tat shop.Config.port(Config.java:18)",
    ],
    wanted: ["could not start", 'For input string: "abc"', "Config.java:18"],
  },
  "a reason in no known words": {
    lines: ["These files need formatting:", "src/untidy.ts", "Process ended with exit code 2"],
    wanted: ["src/untidy.ts", "exit code 2"],
  },
};

const NOISE = [
  (index) => `Downloading ${word(index)} v1.${index}.0`,
  (index) => `Compiling error-${word(index)} v0.${index}.1`,
  (index) => `checked ${word(index)}: 0 errors, 0 failed`,
  (index) => `warning: ${word(index)} is deprecated`,
];

export const noise = (count) => times(count, (index) => NOISE[Math.floor(index / 50) % NOISE.length](index));
export const stamped = (line, index) => `${new Date(1.7e12 + index * 1234).toISOString()} ${line}`;
export const coloured = (line) => line.replace(/\w+/, "\x1b[1;36m$&\x1b[0m");
