/** Who and what statements are about. A record store refuses a whole statement for one bad part, so each is made valid. */
import { sha1 } from '@noble/hashes/legacy';
import { bytesToHex } from '@noble/hashes/utils';
import { asText, isJsonObject, type JsonObject } from '../format/json.js';

const EXE = 'https://exelearning.net/xapi';
const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[89ab][\da-f]{3}-[\da-f]{12}$/i;
const IRI = /^[a-z][a-z\d+.-]*:[^\s<>"{}|\\^`]+$/i;
const MAILBOX = /^(?:mailto:)?([\w.%+'-]+@(?:[a-z\d-]+\.)+[a-z]{2,})$/i;

export const ANONYMOUS = { objectType: 'Agent', account: { homePage: EXE, name: 'anonymous' } };

function uuidOf(bytes: Uint8Array, version: number): string {
  bytes[6] = (bytes[6]! & 0x0f) | (version << 4);
  bytes[8] = (bytes[8]! & 0x3f) | 0x80;
  return bytesToHex(bytes.subarray(0, 16)).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export function randomUuid(): string {
  return uuidOf(crypto.getRandomValues(new Uint8Array(16)), 4);
}

/** Any other name for an attempt always gives the same UUID, so its statements still belong together. */
export function registrationOf(given: unknown): string | undefined {
  const name = asText(given).trim();
  if (!name) return undefined;
  const bare = name.replace(/^urn:uuid:|^\{|\}$/gi, '');
  return UUID.test(bare) ? bare : uuidOf(sha1(new TextEncoder().encode(name)), 5);
}

/** The id that eXeLearning's own pages give a course, unless the host has an IRI for it. */
export function courseIdOf(given: unknown, ownName: string): string {
  const name = asText(given).trim();
  const spaceless = name.replaceAll(' ', '%20');
  return IRI.test(spaceless) ? spaceless : `${EXE}/${encodeURIComponent(name || ownName)}`;
}

/** Launch links in the older Tin Can style wrap each value of an actor in a list. */
function single(value: unknown): unknown {
  return Array.isArray(value) ? value[0] : value;
}

/** An agent has exactly one identifier. */
function identifierOf(actor: JsonObject): object | undefined {
  const account = single(actor.account);
  if (isJsonObject(account)) {
    const homePage = asText(account.homePage ?? account.accountServiceHomePage);
    const name = asText(account.name ?? account.accountName);
    if (IRI.test(homePage) && name) return { account: { homePage, name } };
  }
  const address = MAILBOX.exec(asText(single(actor.mbox)).trim())?.[1];
  if (address) return { mbox: `mailto:${address}` };
  const digest = asText(single(actor.mbox_sha1sum));
  if (/^[\da-f]{40}$/i.test(digest)) return { mbox_sha1sum: digest };
  const openid = asText(single(actor.openid));
  return IRI.test(openid) ? { openid } : undefined;
}

/** Undefined when it identifies nobody. */
export function actorOf(given: unknown): object | undefined {
  if (!isJsonObject(given)) return undefined;
  const identifier = identifierOf(given);
  const isGroup = given.objectType === 'Group';
  const member = isGroup && Array.isArray(given.member) ? given.member.flatMap((one) => actorOf(one) ?? []) : [];
  if (!identifier && !member.length) return undefined;
  const name = asText(single(given.name));
  return {
    ...(given.objectType !== undefined && { objectType: isGroup ? 'Group' : 'Agent' }),
    ...(name && { name }),
    ...identifier,
    ...(member.length > 0 && { member }),
  };
}
