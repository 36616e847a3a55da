/**
 * A server that says whatever a request's `say` holds, line for line, and echoes a line that is no JSON.
 * It lists these pages of tools, and answers `heard` with every line so far.
 */
export function scripted(pages) {
  const heard = [];
  function linesFor({ id, method, params, say }) {
    if (say) return say;
    const page = params?.cursor === undefined ? pages[0] : pages.find(({ at }) => at === params.cursor);
    const result = method === "heard" ? { heard } : method === "tools/list" ? page : undefined;
    return result ? [JSON.stringify({ id, result })] : [];
  }
  return (line) => {
    const said = /^[[{]/.test(line) ? [JSON.parse(line)].flat().flatMap(linesFor) : [line];
    heard.push(line.slice(0, 2000));
    return said;
  };
}
