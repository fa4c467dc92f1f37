// Builds, and writes the .vsix.
import { createVSIX } from '@vscode/vsce';
import { ROOT, VSIX } from './support/root.mjs';

await import('./build.mjs');
// The project has no public home to point the README's links at, so they stay relative and their pages are packed.
await createVSIX({
  cwd: ROOT,
  packagePath: VSIX,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});
