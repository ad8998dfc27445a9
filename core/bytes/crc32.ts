const TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** The checksum of zip, gzip and PNG, as a signed number. */
export function crc32(pieces: readonly Uint8Array[]): number {
  let crc = -1;
  for (const piece of pieces) {
    for (let i = 0; i < piece.length; i++) crc = (crc >>> 8) ^ (TABLE[(crc ^ (piece[i] ?? 0)) & 255] ?? 0);
  }
  return ~crc;
}
