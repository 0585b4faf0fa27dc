// The yardstick for load: an Express route that only answers with a little JSON.
import express from 'express';

const server = express()
  .get('/', (_, response) => response.json({ ok: true }))
  .listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
