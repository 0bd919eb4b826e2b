#!/usr/bin/env node
// This file keeps to old syntax, so that an old Node gets as far as the message.
const [major, minor] = process.versions.node.split(".").map(Number);

function fail(message) {
  console.error(`rasterscope: ${message}`);
  process.exit(1);
}

if (major < 20 || (major === 20 && minor < 6)) {
  fail(`this is Node ${process.versions.node}; install Node 20.6 or newer from https://nodejs.org`);
}

import("../lib/load.js")
  .then(({ load, ROOT }) => load("cli").then(({ main }) => main(process.argv.slice(2), ROOT)))
  .catch((error) => fail(error.message));
