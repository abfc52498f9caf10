interface Policy {
  createHTML(text: string): string;
  createScript(text: string): string;
  createScriptURL(url: string): string;
}

const unchanged: Policy = { createHTML: (text) => text, createScript: (text) => text, createScriptURL: (url) => url };
let policy: Policy | undefined;

/** Vouches, under Trusted Types, for markup and scripts that we wrote ourselves. Never pass it text from a package. */
export function trusted(): Policy {
  const { trustedTypes } = globalThis as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
  try {
    policy ??= trustedTypes?.createPolicy('elpx-player', unchanged) ?? unchanged;
  } catch {
    // The host's policy does not list our name. Each sink will refuse in its own way, and callers fall back.
    policy = unchanged;
  }
  return policy;
}
