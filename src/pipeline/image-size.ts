import { imageMeta } from 'image-meta';
import type { ImageSize } from '../plugins/page/slots.ts';
import type { Files } from '../source/files/files.ts';

/** Translations show their original's images, so each file is read once, and again when it has changed. */
const known = new Map<string, { stamp?: string; size: ImageSize }>();

/** An image's size as a browser shows it. It is empty if the file has none, or cannot be read. */
export function imageSizeOf(files: Files, file: string): ImageSize {
  try {
    const stamp = files.stat(file)?.stamp;
    const earlier = known.get(file);
    const size = earlier && earlier.stamp === stamp ? earlier.size : measure(files.read(file));
    known.set(file, { stamp, size });
    return size;
  } catch {
    return {};
  }
}

function measure(bytes: Buffer): ImageSize {
  const { type, width, height, orientation = 1 } = imageMeta(bytes);
  // A drawing with no width of its own fills the column. Its viewBox is no size in pixels.
  if (type === 'svg' && !/<svg\b[^>]*\swidth=["'][\d.]+(?:p[xt]|[cme]m|in)?["']/.test(bytes.toString()))
    return {};
  // These EXIF orientations turn the picture on its side.
  return orientation >= 5 ? { width: height, height: width } : { width, height };
}
