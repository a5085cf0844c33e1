// A plot as a PNG for print. The browser draws it, since it has the fonts.

const DOTS_PER_INCH = 300;
const MILLIMETRES_PER_INCH = 25.4;

/** A PNG begins with an 8-byte signature and a 25-byte header. Its resolution may follow at once. */
const END_OF_HEADER = 33;

/**
 * @param {Uint8Array<ArrayBuffer>} svg A plot whose size is given in millimetres.
 * @returns {Promise<Blob>}
 */
export async function pngOf(svg) {
  const root = new DOMParser().parseFromString(new TextDecoder().decode(svg), "image/svg+xml").documentElement;
  const canvas = document.createElement("canvas");
  canvas.width = dotsIn(root.getAttribute("width"));
  canvas.height = dotsIn(root.getAttribute("height"));

  const picture = new Image();
  picture.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await picture.decode();
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(picture, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(picture.src);

  /** @type {Blob} */
  const png = await new Promise((resolve, reject) => {
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("the plot is too large for a picture"))));
  });
  return new Blob([png.slice(0, END_OF_HEADER), resolutionChunk(), png.slice(END_OF_HEADER)]);
}

/** @param {string | null} millimetres */
function dotsIn(millimetres) {
  return Math.round((Number.parseFloat(millimetres ?? "") * DOTS_PER_INCH) / MILLIMETRES_PER_INCH);
}

/** The chunk pHYs, which tells Word the picture's size: length, name, dots per metre each way, unit and check. */
function resolutionChunk() {
  const dotsPerMetre = Math.round((1000 * DOTS_PER_INCH) / MILLIMETRES_PER_INCH);
  const chunk = new Uint8Array(21);
  const fields = new DataView(chunk.buffer);
  fields.setUint32(0, 9);
  chunk.set(new TextEncoder().encode("pHYs"), 4);
  fields.setUint32(8, dotsPerMetre);
  fields.setUint32(12, dotsPerMetre);
  fields.setUint8(16, 1);
  fields.setUint32(17, crc32(chunk.subarray(4, 17)));
  return chunk;
}

/** @param {Uint8Array} bytes */
function crc32(bytes) {
  const polynomial = 0xedb88320;
  let remainder = 0xffffffff;
  for (const byte of bytes) {
    remainder ^= byte;
    for (let bit = 0; bit < 8; bit++) {
      remainder = remainder & 1 ? (remainder >>> 1) ^ polynomial : remainder >>> 1;
    }
  }

  return ~remainder >>> 0;
}
