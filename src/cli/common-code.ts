/**
 * What nearly every command needs. `lib/compile.js` has each part of the command import this, so
 * that it all ends up in one file. As fifty small ones it loads far more slowly.
 */
import "./command-line.ts";
import "./program-file.ts";
import "./run/run.ts";
import "../display-file/assembler/assemble.ts";
