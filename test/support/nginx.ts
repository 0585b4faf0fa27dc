import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { tempFolder } from './folders.ts';
import { NGINX } from './programs.ts';

/** An nginx on loopback whose one site has these locations. Gives its address. */
export async function startNginx(locations: string) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const address = `127.0.0.1:${probe.address().port}`;
  await new Promise((closed) => probe.close(closed));

  const folder = tempFolder();
  const scratch = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (use) => `${use}_temp_path ${use};`,
  );
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {}
     http { access_log off; ${scratch.join(' ')} log_not_found off; server { listen ${address}; location = / { return 204; } ${locations} } }`,
  );
  const nginx = spawn(NGINX, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' });
  onTestFinished(() => void nginx.kill());
  await expect.poll(() => fetch(`http://${address}`)).toBeDefined();
  return `http://${address}`;
}
