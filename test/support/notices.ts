import { CHROME, HAS_USEARCH, NGINX } from './programs.ts';

/** Says once what will be skipped. */
export function setup() {
  if (!CHROME && process.env.CI) throw new Error('CI needs Chrome or Chromium on PATH, or CHROME_PATH.');
  if (!CHROME)
    console.warn('Skipping the browser tests: put Chrome or Chromium on PATH, or set CHROME_PATH.');
  if (!NGINX) console.warn('Skipping the test behind nginx: install it.');
  if (!HAS_USEARCH)
    console.warn('Skipping the tests of the vector index: install the optional package usearch.');
  if (!process.env.TEST_POSTGRES_URL) console.warn('Skipping the PostgreSQL tests: set TEST_POSTGRES_URL.');
}
