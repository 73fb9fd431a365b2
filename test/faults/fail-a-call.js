// Load this with --import to make a command's call number FAIL_CALL fail, within its working folder.
import { failCall } from '../failing-calls.js';

const { calls } = failCall(process.cwd(), Number(process.env.FAIL_CALL));
process.on('exit', () => process.stderr.write(`calls: ${calls.join(' ')}\n`));
