// ssh2 and nothing else: sends each client the frames in a file, 30 a second, with the same compression as ours.
import { generateKeyPairSync } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import ssh2 from 'ssh2';

const frames = JSON.parse(readFileSync(process.argv[2], 'utf8')).map((frame) => Buffer.from(frame));
const key = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({ type: 'sec1', format: 'pem' });
const sent = new Map();

const server = new ssh2.Server({ hostKeys: [key], algorithms: { compress: ['zlib@openssh.com'] } }, (client) => {
  client.on('authentication', (login) => login.accept());
  client.on('error', () => process.exit());
  client.on('end', () => process.exit());
  client.on('session', (accept) => {
    accept()
      .on('pty', (agree) => agree())
      .on('shell', (open) => sent.set(open().resume(), 0));
  });
});
const listener = createServer({ noDelay: true }, (socket) => server.injectSocket(socket));
listener.listen(0, '127.0.0.1', () => console.log(`ssh -p ${listener.address().port}`));

function sendFrames() {
  for (const [channel, count] of sent) {
    channel.write(frames[count % frames.length]);
    sent.set(channel, count + 1);
  }
  due += 1000 / 30;
  setTimeout(sendFrames, due - performance.now());
}
let due = performance.now();
sendFrames();
