/** Whether a field of this name holds a secret. */
export type SecretTest = (name: string) => boolean;

export const REDACTED = '[REDACTED]';

const SECRET_NAME =
  /passw(or)?d|passphrase|(^|_)pwd$|secret|token|authorization|credential|cookie|(api|private)[-_]?key|(access|account|aes|auth|cipher|encryption|functions|hmac|jwt|licen[cs]e|master|shared|signing|ssecustomer|ssh|subscription)[-_]?key$/i;

/** Words that only look like those above. */
const LOOK_ALIKES =
  /secretar|tokeni[sz]|token[-_]?(count|limit|type)|(max|total|input|output|prompt|completion)[-_]?tokens/gi;

/** `auth: 'ann:pw1'` is a secret, but `auth: { user }` and `pass: true` are not. */
const NAME_OF_SECRET_TEXT =
  /(^|[-_.])(auth|authentication|bearer|jwt|otp|pass|pw|sid|(j|php)?sess(ion)?[-_]?id)$|[-_]signature(-\d+)?$/i;

const SECRET_PARAMETER = /^(sig|signature|session|hmac|code_verifier|(client_)?assertion|SAMLResponse)$/i;

/** An API key or an OAuth code, unless the value is as short as a country's code. */
const DOUBTFUL_PARAMETER = /^(key|code|appid|ticket)$/i;
const SHORTEST_KEY = 8;

export function secretTest(redact: readonly (string | RegExp)[] | false = []): SecretTest {
  if (redact === false) return () => false;
  return (name) =>
    (SECRET_NAME.test(name) && SECRET_NAME.test(name.replace(LOOK_ALIKES, ' '))) ||
    redact.some((pattern) =>
      typeof pattern === 'string' ? pattern.toLowerCase() === name.toLowerCase() : name.search(pattern) >= 0,
    );
}

/** False under `redact: false`. */
export function redactsAnything(isSecret: SecretTest): boolean {
  return isSecret('password');
}

/** Whether this value is a secret when it goes by this name. */
export function holdsSecret(name: string, value: unknown, isSecret: SecretTest): boolean {
  if (isSecret(name)) return true;
  return typeof value === 'string' && NAME_OF_SECRET_TEXT.test(name) && redactsAnything(isSecret);
}

/** The same for a parameter of a URL, where more names stand for credentials. */
export function isSecretParameter(name: string, value: string, isSecret: SecretTest): boolean {
  if (holdsSecret(name, value, isSecret)) return true;
  const isKey = value.length >= SHORTEST_KEY && DOUBTFUL_PARAMETER.test(name);
  return (isKey || SECRET_PARAMETER.test(name)) && redactsAnything(isSecret);
}
