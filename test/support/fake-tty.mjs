// Loaded before the command, so that it takes its pipes for an 80x24 terminal.
for (const stream of [process.stdin, process.stdout, process.stderr]) {
  Object.assign(stream, { isTTY: true, columns: 80, rows: 24 });
}
// A paused terminal lets the process end, but a paused pipe reads ahead and does not.
process.stdin.setRawMode = (raw) => (raw ? process.stdin.ref() : process.stdin.unref());
