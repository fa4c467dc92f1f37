// Preloaded into the server, so that the benchmark can ask for its memory.
process.on('message', () => {
  const resident = process.memoryUsage.rss();
  globalThis.gc();
  process.send({ resident, peak: process.resourceUsage().maxRSS * 1024, heap: process.memoryUsage().heapUsed });
});
