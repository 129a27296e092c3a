import { createCipheriv, type Cipher } from 'node:crypto';

const ZEROS = new Uint8Array(4096);

/** The lot's only source of chance: the key stream of AES-256 in counter mode, from a counter of 0. */
export class Stream {
  private readonly cipher: Cipher;
  private readonly words = new Int32Array(ZEROS.length / 4);
  private used = this.words.length;

  constructor(key: Uint8Array) {
    this.cipher = createCipheriv('aes-256-ctr', key, new Uint8Array(16));
  }

  /** From 0 to 2^31 - 1: the next four bytes, the lowest first, without their top bit. */
  word(): number {
    if (this.used === this.words.length) this.refill();
    return this.words[this.used++];
  }

  /** From 0 to `count - 1`, each equally likely: a word in the last, incomplete run of `count` is passed over. */
  below(count: number): number {
    for (;;) {
      const word = this.word();
      const remainder = word % count;
      if (word - remainder <= 2 ** 31 - count) return remainder;
    }
  }

  private refill(): void {
    const bytes = this.cipher.update(ZEROS);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let index = 0; index < this.words.length; index++) {
      this.words[index] = view.getInt32(4 * index, true) & 0x7fffffff;
    }
    this.used = 0;
  }
}
