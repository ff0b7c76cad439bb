import { expect, test } from 'vitest';
import { trustedCertificates } from '../../src/main/remote/network.ts';

/** Made with OpenSSL, which gives its end as `notAfter=Jan 23 19:29:22 2027 GMT`. */
const COMPANY_ROOT = `-----BEGIN CERTIFICATE-----
MIIBajCCARCgAwIBAgIUNg0qsgsVtUC4ynF0FBGCqGr4MCAwCgYIKoZIzj0EAwIw
GzEZMBcGA1UEAwwQT3JyZXJ5IHRlc3Qgcm9vdDAeFw0yNjEyMjQxOTI5MjJaFw0y
NzAxMjMxOTI5MjJaMBsxGTAXBgNVBAMMEE9ycmVyeSB0ZXN0IHJvb3QwWTATBgcq
hkjOPQIBBggqhkjOPQMBBwNCAAQS9TblEnYeai9HF01td0HQLG4d7PKYX+Pgkv/V
NeAxY+A4y7XvhE8aTzn5ZYf+bUD+3CuymVa/Aa2tEzcpUPIeozIwMDAPBgNVHRMB
Af8EBTADAQH/MB0GA1UdDgQWBBTkWeT3Eaj/dbEtSyKz7nrZCAly+TAKBggqhkjO
PQQDAgNIADBFAiAU/CXP0CvZfzM5CV20hZJVazJWlD8Ib4atGNKJakLPMQIhANwA
tkw71sR12L4BPtPzLz1DMcprlll/6WUNO59U2kA7
-----END CERTIFICATE-----`;
const END_MS = Date.UTC(2027, 0, 23, 19, 29, 22);

const trustedAt = (nowMs, lists) => trustedCertificates((name) => lists[name], nowMs);

test("the system's certificates are trusted until they expire", () => {
  const lists = { default: ['own'], system: [COMPANY_ROOT] };
  expect(trustedAt(END_MS, lists)).toEqual(['own', COMPANY_ROOT]);
  expect(trustedAt(END_MS + 1000, lists)).toEqual(['own']);
});

test('one that cannot be read does not cost the others', () => {
  expect(trustedAt(END_MS, { default: [], system: ['damaged', COMPANY_ROOT] })).toEqual([COMPANY_ROOT]);
});
