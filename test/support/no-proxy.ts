// No test may reach the machine's own proxy. Commands that tests start inherit this environment.
for (const name of Object.keys(process.env)) {
  if (/^(https?|all|no)_proxy$/i.test(name)) delete process.env[name];
}
