import { crc32, deflateSync } from 'node:zlib';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  const whole = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  whole.writeUInt32BE(data.length);
  whole.writeUInt32BE(crc32(body), whole.length - 4);
  return whole;
}

/** A PNG in stripes of grey. `claimed` is the size that its header gives, if that is to be a lie. */
export function png(width, height, claimed = [width, height]) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0]);
  claimed.forEach((side, index) => header.writeUInt32BE(side, 4 * index));
  const line = Buffer.from([0, ...Array.from({ length: width }, (_, x) => (x * 255) / width)]);
  const pixels = deflateSync(Buffer.concat(Array(height).fill(line)));
  return Buffer.concat([SIGNATURE, chunk('IHDR', header), chunk('IDAT', pixels), chunk('IEND', Buffer.alloc(0))]);
}

/** The same JPEG, with an Exif note that says how the camera was held. */
export function withOrientation(jpeg, orientation) {
  const exif = `ffe10022 457869660000 4d4d002a00000008 0001 0112 0003 00000001 000${orientation}0000 00000000`;
  const afterJfif = 4 + jpeg.readUInt16BE(4);
  const note = Buffer.from(exif.replaceAll(' ', ''), 'hex');
  return Buffer.concat([jpeg.subarray(0, afterJfif), note, jpeg.subarray(afterJfif)]);
}

export function sizeOfJpeg(jpeg) {
  const frame = jpeg.indexOf(Buffer.from('ffc0', 'hex'));
  return [jpeg.readUInt16BE(frame + 7), jpeg.readUInt16BE(frame + 5)];
}

/** As a save takes it. */
export const fileOf = (bytes, name, type) => ({ name, type, data: bytes.toString('base64') });
