import { describe, expect, test } from '@jest/globals';
import { annotate, ToString, Warnings } from 'chili-di';
import { logging } from '../log/log.fixture.js';

const R = '[REDACTED]';

function fail(message) {
  throw new Error(message);
}

describe('text', () => {
  // The secret is what stands between « and ».
  test.each([
    'https://example.test/a?access_token=«FAKE»&page=2',
    'GET /a?page=2&api_key=«FAKE» failed',
    'see (https://example.test/cb#id_token=«FAKE»), then retry',
    'https://example.test/cb?code=«FAKE-0123456»&state=1',
    'https://maps.test/?q=a&key=«FAKE-0123456»',
    'https://bucket.test/o?X-Amz-Credential=«FAKE%2F1»&X-Amz-Signature=«FAKE»&X-Amz-Expires=60',
    'https://blob.test/o?sv=2022&sig=«FAKE%3D»',
    'https://example.test/?next=https%3A%2F%2Fb.test%2F%3Ftoken%3D«FAKE»&a=1',
    '/trpc/check?input=%7B%22token%22%3A%22«FAKE%2F1%C3%A9»%22%2C%22n%22%3A1%7D&batch=1',
    '/login?next=%2Fa%3Finput%3D%257B%2522password%2522%253A%2522«FAKE»%2522%257D',
    '/check?db=pg%3A%2F%2Fann%3A«FAKE»%40db&header=Bearer%20«FAKE.1»&broken=%zz%20%',
    'https://example.test/?user%5Bpassword%5D=«FAKE»&user[pwd]=«FAKE»',
    'https://example.test/a;jsessionid=«FAKE»',
    'connect to postgres://ann:«FAKE»@db:5432/app or redis://:«FAKE»@cache failed',
    'pg://ann:«FA/KE#?"1»@db/app',
    'pg://ann:«12/FAKE»@db/app',
    'smtp://ann@example.test:«FA@KE»@mail/',
    'mongodb://ann:«FAKE»@a:27017,b:27017/app',
    "fatal: unable to access 'https://«FAKE»@git.test/a.git/'",
    'https://«FAKE:x-oauth-basic»@git.test/ https://«FAKE:»@api.test/',
    'Server=db;User Id=ann;Password=«FAKE and more»;Encrypt=true',
    'Driver=x;Pwd=«{FA;KE}»;Port=1',
    'AccountName=a;AccountKey=«FAKE==»;EndpointSuffix=b',
    "host=db password='«FAKE 1»' user=ann",
    'client_secret=«FA&KE»&grant_type=password&password=«FAKE»',
    'DB_PASS=«FAKE» node app --token «FAKE» --password=«FAKE» --port 80',
    "insert into `u` (`email`, `token`) values ('«a»', '«FAKE»') - UNIQUE constraint failed: u.email",
    `INSERT OR IGNORE INTO u(id,"passwordHash") VALUES (1,'«it''s FAKE»'),(2,'«FAKE»')`,
    "insert into `u` (`secret`) select '«FAKE»' as `secret` union all select '«FAKE»' as `secret`",
    "update users set `password` = '«FAKE»' where id = 1",
    `select 1 from users where "apiToken" IN («'FAKE', 'FA)KE'») and name in ('ann')`,
    "select 1 where secret not like '«FAKE%»' and token <> '«FAKE»' and password!='«FAKE»' and name like 'a%'",
    '{"user":"ann","password":"«FA\\"KE»","tokens":«{"a":["FAKE}"]}»,"secret":«1234»,"n":1}',
    '{"body":"{\\"apiKey\\":\\"«FAKE»\\",\\"n\\":1}"}',
    "{ user: 'ann', password: '«FAKE»' }",
    'GET / HTTP/1.1\r\nHost: a\r\nAuthorization: «Digest a="FAKE"»\r\nCookie: «a=FAKE; b=FAKE»\r\nX-Api-Key:«FAKE»\r\n\r\n',
    "curl -H 'X-Auth-Token: «FAKE»' https://example.test",
    'user: ann\npassword: «fake»\nport: 1',
    'Content-Disposition: form-data; name="password"\r\n\r\n«FAKE»\r\n--x',
    'Invalid token: «FAKE-123», sorry',
    'Bearer «fake»',
    'sent Bearer «FAKE.1» and Basic «YW5uOnB3MQ==» twice',
    'got «eyJhbGciOiJub25lIn0.eyJzdWIiOiIxIn0.FAKE» back',
    '-----BEGIN RSA PRIVATE KEY-----«\nFAKE\n»-----END RSA PRIVATE KEY-----',
    'Key (api_token)=(«FAKE») already exists.',
    'Key (org, lower(code::text))=(«1, a) already exists. FAKE») already exists.',
    'Key (session)=(«FAKE») is not present in table "sessions".',
    'Key (id)=(«FAKE») is still referenced from table "uses".',
    'Key (code)=(«FAKE) conflicts with existing key (code)=(FAKE»).',
    'Failing row contains («null, FAKE (a).\nFAKE, null»).',
    'Failing row contains («1, FAKE»',
    'Partition key of the failing row contains (code) = («FAKE»).',
    "Duplicate entry '«FAKE»' for key 'users.api_token'",
    "Duplicate entry '«1-it's FAKE»' for key 'UQ_97672ac'",
    'The duplicate key value is («FAKE»).',
  ])('%j', (marked) => {
    const [text, expected] = [marked.replace(/[«»]/g, ''), marked.replace(/«[^»]*»/g, R)];
    const { shown, records, leaks } = logging();
    shown(text, expected, new Error(text), new Error('outer', { cause: new Error(text) }), { [text]: 1 });
    expect(records[0].args.slice(0, 2)).toEqual([expected, expected]);
    expect(leaks()).toEqual([]);

    const off = logging({ redact: false });
    off.shown(text);
    expect(off.records[0].args).toEqual([text]);
  });

  test.each([
    'https://example.test:8080/@ann/posts?mail=ann@example.test&code=US&key=name&max_tokens=5',
    'http://[::1]:80/@scope/name',
    'ssh://git@git.test:22/a.git postgres://ann@db/app',
    '{"url":"redis://cache:6379","mail":"ann@example.test","token":null,"pass":true}',
    'Invalid token: it has expired. Bearer token is missing on the Basic plan.',
    'TokenExpiredError: jwt expired\n    at verify (/app/token.js:12:5)\n    at file:///app/secret.js:1:2',
    "Cannot read the secret: ENOENT: no such file, open '/run/secrets/db'",
    'password: must have 8 characters',
    'select * from users where token = $1 and secret = ?',
    'Could not fetch the token: https://example.test/oauth/token',
    'token => token === 1',
    'The token in (the) header is a secret like any other: token in ($1, $2)',
    'Key (F1) is not bound. Duplicate entry in the list.',
  ])('%j is left alone', (text) => {
    const { shown, records } = logging();
    shown(text);
    expect(records[0].args).toEqual([text]);
  });

  test.each([
    ['Key (api_token)=(FAKE) already exists.', `Key (api_token)=(${R}) already exists.`],
    [`Failing row contains (${'FAKE, '.repeat(2000)}1).`, `Failing row contains (${R}`],
  ])("the row in a database error's detail is hidden (%#)", async (detail, expected) => {
    const { service, records, leaks } = logging();
    const error = Object.assign(new Error('violates a constraint'), { detail });
    await expect(service.run(() => Promise.reject(error))).rejects.toBe(error);
    expect(JSON.stringify(records)).toContain(expected);
    expect(leaks()).toEqual([]);
  });

  test('a secret that the cut runs through is hidden', () => {
    const { shown, leaks } = logging();
    expect(shown(`${'a '.repeat(240)}pg://ann:${'FAKE'.repeat(100)}@db`)).toMatch(
      /ann:\[REDACTED\]\.\.\. 3 more$/,
    );
    expect(leaks()).toEqual([]);
  });

  test("the names in redact count in text, and in other packages' warnings", () => {
    const { shown, get, messages } = logging({ redact: ['pin'] });
    expect(shown('/a?PIN=1&spin=2')).toBe(`/a?PIN=${R}&spin=2`);
    get(Warnings).warn('Db could not be stopped: Error: pg://ann:FAKE@db?pin=1 is down');
    expect(messages()[1]).toBe(`Db could not be stopped: Error: pg://ann:${R}@db?pin=${R} is down`);
  });

  test.each([
    'a',
    'a=',
    '://',
    '://a:',
    '%3D',
    'token: ',
    'token="',
    'token=[',
    "token in ('",
    'eyJ',
    'Bearer ',
    ' ',
    '[',
    '--a ',
    'Key (',
    'Key (a)=(',
    'Failing row contains ().',
    "Duplicate entry '",
    '\nparams: \n    at ',
    '%252522',
    '%22a%22%3A&',
    "insert into a (token) '",
    'insert into a (b',
  ])('a very long warning of %j is written', (piece) => {
    const { get, records } = logging();
    get(Warnings).warn(`=${piece.repeat(200_000 / piece.length)}`);
    expect(records).toHaveLength(1);
  });
});

describe('names and values', () => {
  const form = new FormData();
  form.set('password', 'FAKE');
  form.set('photo', new Blob(['FAKE']));

  test.each([
    [`[Host, a, X-Api-Key, ${R}]`, ['Host', 'a', 'X-Api-Key', 'FAKE']],
    [`[[accept, a], [cookie, ${R}]]`, Object.entries({ accept: 'a', cookie: ['FAKE'] })],
    [`[{name=Authorization, value=${R}}]`, [{ name: 'Authorization', value: 'FAKE' }]],
    [`{Value=${R}, Key=DB_PASSWORD}`, { Value: 'FAKE', Key: 'DB_PASSWORD' }],
    [`{name=id, value=${R}, httpOnly=true}`, { name: 'id', value: 'FAKE', httpOnly: true }],
    [`{name=auth, args=${R}}`, { name: 'auth', args: ['FAKE'] }],
    [`[psql, -h, db, --password, ${R}]`, ['psql', '-h', 'db', '--password', 'FAKE']],
    [`{auth=${R}, smtp={pass=${R}}}`, { auth: 'ann:FAKE', smtp: { pass: 'FAKE' } }],
    [`Headers{accept=a, authorization=${R}}`, new Headers({ authorization: 'FAKE', accept: 'a' })],
    [`URLSearchParams{sig=${R}, page=2}`, new URLSearchParams('sig=FAKE&page=2')],
    [`FormData{password=${R}, photo=File(4 bytes)}`, form],
    [
      `https://a:${R}@example.test/#access_token=${R}`,
      new URL('https://a:FAKE@example.test/#access_token=FAKE'),
    ],
    [`{kty=EC, x=a, d=${R}}`, { kty: 'EC', x: 'a', d: 'FAKE' }],
    [`{hmacKey=${R}, SSECustomerKey=${R}, d=1}`, { hmacKey: 'FAKE', SSECustomerKey: 'FAKE', d: 1 }],
    [`{fn=auth, args=${R}}`, { fn: 'auth', args: ['ann', 'FAKE'] }],
    ['[name, password, email]', ['name', 'password', 'email']],
    ['[reset your password, ann]', ['reset your password', 'ann']],
    ['{name=colour, value=red}', { name: 'colour', value: 'red' }],
    ['{pass=true, maxTokens=5, author=ann, key=a}', { pass: true, maxTokens: 5, author: 'ann', key: 'a' }],
  ])('%s', (expected, value) => {
    const { shown, leaks } = logging();
    expect([shown(value), leaks()]).toEqual([expected, []]);
  });

  test("a secret among the arguments is hidden wherever the call's outcome repeats it", () => {
    const { service, records, leaks } = logging();
    const form = { user: 'annabel', password: 'FAKE-1' };
    const statement = `insert into users values ('${form.user}', '${form.password}')`;
    service.run(() => ({ statement }), form);
    expect(() => service.run(() => fail(statement), 'X-Api-Key', form.password)).toThrow(statement);
    expect(records.map(({ message }) => message.includes(`('annabel', '${R}')`))).toEqual([true, true]);
    expect(leaks()).toEqual([]);
  });

  test("the values that were bound to a query are hidden in its error, and in that error's parent", () => {
    const parent = Object.assign(new Error('violates a constraint'), { sql: 'insert', parameters: ['FAKE'] });
    const { shown, records, leaks } = logging();
    shown(Object.assign(new Error('failed'), { parent }), { query: 'a', params: [1] });
    expect([records[0].args[1], leaks()]).toEqual([{ query: 'a', params: [1] }, []]);
  });

  test.each([
    "insert into t values (1, '«FAKE»', '', '«it''s FAKE»', null)",
    `select "it's", \`it's\` /* it's */ from t -- it's\nwhere a = '«FAKE -- "»' -- done`,
    "select '«FAKE\\', 'FAKE' from t»",
    "select '«FAKE»",
    "select /*« 'FAKE'»",
  ])('the strings are hidden in the statement of an error: %s', (marked) => {
    const [text, expected] = [marked.replace(/[«»]/g, ''), marked.replace(/«[^»]*»/g, R)];
    const errors = [{ sql: text }, { query: text }, { query: "ann's tea" }].map((fields) =>
      Object.assign(new Error('failed'), fields),
    );
    for (const [redact, statement] of [
      [[], expected],
      [false, text],
    ]) {
      const { shown, records } = logging({ redact });
      shown(...errors);
      expect(records[0].args).toMatchObject([
        { sql: statement },
        { query: statement },
        { query: "ann's tea" },
      ]);
    }
  });

  test('an argument may name the next', () => {
    const { shown } = logging();
    expect(shown('X-Api-Key', 'FAKE')).toBe(`X-Api-Key, ${R}`);
    expect(shown('password-reset', 'ann')).toBe('password-reset, ann');
  });

  test("a class of the user's is no HTTP object for its name or its fields", () => {
    class PaymentRequest {
      method = 'card';
      url = '/pay';
      amount = 5;
    }
    expect(logging().shown(new PaymentRequest())).toBe('PaymentRequest{method=card, url=/pay, amount=5}');
  });

  test("@ToString and an object's own toString follow the same rules", () => {
    class Link {
      toString() {
        return '/a?token=FAKE';
      }
    }
    class Client {
      link = new Link();
      last = new Request('https://example.test/', { headers: { cookie: 'FAKE' } });
    }
    annotate(Client, ToString);
    expect(String(logging().get(Client))).toBe(
      `Client{link=/a?token=${R}, last=Request{method=GET, url=https://example.test/}}`,
    );
  });
});

describe("an error's reason is in the line", () => {
  const coded = (error, code) => Object.assign(error, { code });
  const refused = (host) => coded(new Error(`connect ECONNREFUSED ${host}`), 'ECONNREFUSED');
  const loop = new Error('loop');
  loop.cause = loop;

  test.each([
    ['Error: socket hang up (ECONNRESET)', coded(new Error('socket hang up'), 'ECONNRESET')],
    ['Error: duplicate (11000)', coded(new Error('duplicate'), 11000)],
    ['Error: connect ECONNREFUSED a', refused('a')],
    [
      'TypeError: failed, caused by Error: connect ECONNREFUSED a',
      new TypeError('failed', { cause: refused('a') }),
    ],
    [
      'AggregateError (ECONNREFUSED) [Error: connect ECONNREFUSED a, Error: connect ECONNREFUSED b]',
      coded(new AggregateError([refused('a'), refused('b')]), 'ECONNREFUSED'),
    ],
    ['Error: No db: it is down', new Error('No db: it is down', { cause: new Error('it is down') })],
    [
      `Error: no, caused by {status=401, token=${R}}`,
      new Error('no', { cause: { status: 401, token: 'FAKE' } }),
    ],
    ['Error: loop, caused by [circular]', loop],
    ['AbortError: stop', new DOMException('stop', 'AbortError')],
    ['Error: a\\nb (c\\nd)', coded(new Error('a\nb'), 'c\nd')],
  ])('%s', async (expected, error) => {
    const { service, messages } = logging();
    await expect(service.run(() => Promise.reject(error))).rejects.toBe(error);
    expect(messages()[0]).toContain(` threw ${expected} in 0 ms.`);
  });

  test('at the end of eight causes', () => {
    const error = [1, 2, 3, 4, 5, 6, 7, 8].reduce(
      (cause, step) => new Error(`step ${step}`, { cause }),
      refused('a'),
    );
    expect(logging().shown(error)).toMatch(
      /^Error: step 8, .*step 1, caused by Error: connect ECONNREFUSED a$/,
    );
  });
});
