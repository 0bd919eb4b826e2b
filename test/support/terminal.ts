import headless from "@xterm/headless";

/** A terminal with no window: bytes in, cells out. */
export class HeadlessTerminal {
  constructor(columns, rows) {
    this.xterm = new headless.Terminal({
      cols: columns,
      rows,
      allowProposedApi: true,
      convertEol: true,
    });
  }

  write(data) {
    return new Promise((resolve) => this.xterm.write(data, resolve));
  }

  lines() {
    const { active } = this.xterm.buffer;
    return Array.from({ length: this.xterm.rows }, (_, row) =>
      active
        .getLine(active.baseY + row)
        .translateToString(true)
        .trimEnd(),
    );
  }

  text() {
    return this.lines().join("\n");
  }

  cell(column, row) {
    const { active } = this.xterm.buffer;
    return active.getLine(active.baseY + row).getCell(column);
  }
}
