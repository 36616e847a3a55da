// Texts that a reader or writer built on another language's functions is likely to get wrong.

const spaced = (list: string): string[] => list.split(" ");

/** What `float`, `Number`, `parseInt` and their like accept, and HCE does not. */
export const FOREIGN_NUMBERS = spaced(
  "1_000 1٢ ١ １ +1 01 -01 1. .5 -.5 1.e3 0x1F 0b1 0o7 1e 1e+ 1e5.0 1f 1L 1n 1px 1/2 --1 − inf Infinity -Infinity nan NaN",
);
export const FOREIGN_LITERALS = spaced(
  "True TRUE False FALSE None NULL Null nil yes no undefined truex nullx",
);
/** What `strip`, `trim`, `isspace` and `splitlines` take for a space or a line break, and HCE does not. */
export const FOREIGN_SPACES = [..."\u00a0\u000b\u000c\u001c\u0085\u2003\u2028\u2029\u3000\u200b\uFEFF"];
export const NUMBER_SPELLINGS = spaced(
  "1E5 1e5 1e+5 1E-5 -1E+5 0 0e0 0.0 1.50 10 -7 0.1 5e-324 1e21 9007199254740991 123456789.123456789 1.7976931348623157e308",
);
/** Every reader must keep these, though plain JSON tools do not. */
export const EXACT_SPELLINGS = spaced(
  `-0 -0.0 9007199254740993 -9007199254740993 ${"9".repeat(30)} 1${"0".repeat(399)}`,
);
export const INNER_MARKS = [
  ...spaced(String.raw`it's a"b a'' a\nb a\ #a a#b a=b a~ a.b a(b) a[b a{b a?b //a -`),
  "a  b",
  "a\tb",
  "a by b",
  "by",
  "of",
  "é",
  "e\u0301",
  "🐢",
];

/** Each is, or only looks like, a tuple or a named value. */
export const NEAR_TUPLES = [
  ...spaced(
    "() (()) (x) (1,2) (x)y f() f(x) f(x)y f(x)(y) f(x)g(y) f((x)) (f()) f(x,y) f(x)) f(x=1) f(') f(]) f)x( 1() [(1)] [f(x)] {k:(1)} f(x)=1",
  ),
  ...spaced(
    "x=1 x= x==1 x=y=1 x='y' x=(1) x=[1] x=~ 'x'=1 \"x\"=1 ''=1 'x'y=1 12=x -1=x 1.5=x 1e3=x true=1 null= x=1,x=2",
  ),
  ...["f (x)", "f( x )", "f(x y)", "( )", "x =1", "x= 1", "'x' =1", "x y=1", "~ x", "1 2", "true x"],
];

export const AWKWARD_BARE_TEXTS = [
  ...FOREIGN_NUMBERS,
  ...FOREIGN_LITERALS,
  ...FOREIGN_SPACES.flatMap((space) => [`${space}a`, `1${space}`, `a${space}b`]),
  ...NUMBER_SPELLINGS,
  ...INNER_MARKS,
  ...spaced("true false null __proto__ constructor"),
];
