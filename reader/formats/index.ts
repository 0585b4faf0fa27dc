import { anki } from './anki.ts';
import { html } from './html.ts';
import { json } from './json.ts';
import type { Format } from './list-file.ts';
import { markdown } from './markdown.ts';
import { unreadable } from './unreadable.ts';
import { wordFile } from './word-file.ts';
import { workbook } from './workbook.ts';
import { yaml } from './yaml.ts';

/** The first that matches reads a file, so those that are not text come first. All else is plain text. */
export const FORMATS: Format[] = [workbook, wordFile, unreadable, json, anki, html, yaml, markdown];
