// The yardstick for load: an Express route that only renders a small EJS page.
import ejs from 'ejs';
import express from 'express';

const page = ejs.compile('<ul><% for (const word of words) { %><li><%= word %></li><% } %></ul>');
const words = Array(16).fill('herring');
const server = express()
  .get('/', (_, response) => response.send(page({ words })))
  .listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
