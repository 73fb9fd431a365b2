import type { TableOptions } from '../../verify/upper/table-values.js';
import type { CertificateOptions } from './certificate.js';

export type VerifyOptions = CertificateOptions & TableOptions;
