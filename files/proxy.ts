import type { Agent } from 'node:http';
import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';

/** The agent for the proxy that the environment names for an address; undefined to connect directly. */
export function proxyAgent(url: URL, env: NodeJS.ProcessEnv = process.env): Agent | undefined {
  const setting = (name: string): string => (env[name.toLowerCase()] || env[name] || '').trim();
  const isSecure = url.protocol === 'https:';
  const name = isSecure ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const proxy = setting(name);
  if (!proxy || isExempt(url, setting('NO_PROXY'))) return undefined;

  const address = proxy.includes('://') ? proxy : `http://${proxy}`;
  // The setting may hold a password, so no message quotes it.
  if (!/^https?:/i.test(address) || !URL.canParse(address)) {
    throw new Error(`${name} is not an http or https address`);
  }
  return isSecure ? new HttpsProxyAgent(address) : new HttpProxyAgent(address);
}

/** As in curl, a name in NO_PROXY covers the hosts under it too. It may have a port. */
function isExempt({ hostname, port, protocol }: URL, exemptions: string): boolean {
  const host = hostname.replace(/^\[|\]$/g, '');
  const names = [host, hostname, `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`];
  return (exemptions.toLowerCase().match(/[^\s,]+/g) ?? [])
    .map((exemption) => exemption.replace(/^\*?\./, ''))
    .some((domain) => domain === '*' || names.some((name) => `.${name}`.endsWith(`.${domain}`)));
}
