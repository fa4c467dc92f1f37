// Preloaded into the server, so that the benchmark can ask for its memory.
process.on('message', () => {
  const resident = process.memoryUsage.rss();
  globalThis.gc();
  process.send({ resident, heap: process.memoryUsage().heapUsed });
});
