import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A loopback relay in front of PostgreSQL, which can misbehave as a network does. */
export async function startRelay(databaseUrl) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port || 5432) };
  const links = new Set();
  const relay = { isRefusing: false, stall: undefined };

  const server = createServer({ allowHalfOpen: true, noDelay: true }, (near) => {
    if (relay.isRefusing) return near.destroy();
    const far = connect({ ...target, allowHalfOpen: true, noDelay: true });
    const link = { near, far, isSilent: false };
    links.add(link);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      // Each way keeps its order, so what follows a stalled message waits behind it.
      let line = Promise.resolve();
      const pass = (act) => {
        line = line.then(() => link.isSilent || act());
      };
      from.on('data', (bytes) => {
        const { stall } = relay;
        if (stall?.pattern.test(bytes.toString('latin1'))) {
          relay.stall = undefined;
          line = line.then(stall.wait);
        }
        pass(() => to.write(bytes));
      });
      from.on('end', () => pass(() => to.end()));
      from.on('error', () => pass(() => to.destroy()));
    }
    far.on('close', () => links.delete(link));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url.host = `127.0.0.1:${server.address().port}`;

  const cut = () => {
    for (const { near, far } of links) for (const socket of [near, far]) socket.destroy();
  };
  return {
    url: url.href,
    cut,
    refuse: (isRefusing) => Object.assign(relay, { isRefusing }),
    /** Holds the next message that matches, either way, until `wait` settles. */
    stall: (pattern, wait) => Object.assign(relay, { stall: { pattern, wait } }),
    /** The open connections pass nothing more, not even their closing, as after a failover. */
    silence() {
      for (const link of links) link.isSilent = true;
    },
    close() {
      cut();
      server.close();
    },
  };
}
