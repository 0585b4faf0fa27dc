import { InvalidArgumentError, Option } from 'commander';
import { resolveDataFolder } from '../catalog/data-folder.ts';
import { BANDS } from '../game/band.ts';

export interface DataOption {
  data?: string;
}

export function dataOption(): Option {
  return new Option('--data <dir>', 'data folder; inputs that it lacks come from the shipped data').env(
    'DATA_DIR',
  );
}

export function bandOption(otherwise: string): Option {
  return new Option('--band <band>', `how hard the boards are; without it, ${otherwise}`).choices(BANDS);
}

export function dataFolder({ data }: DataOption): string {
  return resolveDataFolder(data);
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError('It must be a whole number, 1 or more.');
  return Number(text);
}

export async function databaseUrl(): Promise<string> {
  const { readSettings } = await import('../server/settings.ts');
  return readSettings({ DATABASE_URL: process.env.DATABASE_URL }).DATABASE_URL;
}

export function wholeNumber(text: string): number {
  return text === '0' ? 0 : positiveInteger(text);
}

export function numberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    if (text.trim() && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a number from ${least} to ${most}.`);
  };
}
