// npm run example: serves the example page until it is interrupted.
import { serve } from './lib/server.ts';
import { ROOT } from './lib/workspace.ts';

const { url, server } = await serve(ROOT);
server.ref();
console.log(`Open ${url}/examples/browser/index.html`);
