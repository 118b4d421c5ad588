package com.iorga.ivif.ja.images;

import com.iorga.ivif.ja.values.StoredFile;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Semaphore;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes small, upright copies of pictures. */
public final class Thumbnails {

    private static final int SIDE = 320;
    private static final Set<String> FORMATS = Set.of("jpeg", "png", "gif");
    /** A small file can claim any size. */
    private static final long MOST_PIXELS = 120_000_000;
    private static final int LONGEST_SIDE = 30_000;
    /** A page asks for all its pictures at once. */
    private static final Semaphore TURNS = new Semaphore(2, true);

    private Thumbnails() {}

    /** Null if the file is no picture that can be read. */
    public static StoredFile of(StoredFile file) {
        TURNS.acquireUninterruptibly();
        try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(file.content()))) {
            BufferedImage picture = read(input);
            return picture == null ? null : write(shrink(picture, Orientation.of(file.content())), file.name());
        } catch (IOException | RuntimeException e) {
            // The decoders report a damaged file in either way.
            return null;
        } finally {
            TURNS.release();
        }
    }

    /** It keeps only some of the pixels of a large picture, which so never fills the memory. */
    private static BufferedImage read(ImageInputStream input) throws IOException {
        Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
        if (!readers.hasNext()) {
            return null;
        }
        ImageReader reader = readers.next();
        try {
            reader.setInput(input, true, true);
            if (!FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                return null;
            }
            int side = Math.max(reader.getWidth(0), reader.getHeight(0));
            if (side > LONGEST_SIDE || (long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                return null;
            }
            int step = Math.max(1, side / (2 * SIDE));
            ImageReadParam some = reader.getDefaultReadParam();
            some.setSourceSubsampling(step, step, 0, 0);
            return reader.read(0, some);
        } finally {
            reader.dispose();
        }
    }

    private static BufferedImage shrink(BufferedImage picture, Orientation orientation) {
        double scale = Math.min(1, (double) SIDE / Math.max(picture.getWidth(), picture.getHeight()));
        int width = (int) Math.max(1, Math.round(picture.getWidth() * scale));
        int height = (int) Math.max(1, Math.round(picture.getHeight() * scale));
        boolean isSideways = orientation.isSideways();
        BufferedImage small = new BufferedImage(isSideways ? height : width, isSideways ? width : height,
                picture.getColorModel().hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = small.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.transform(orientation.upright(width, height));
        pen.drawImage(picture, 0, 0, width, height, null);
        pen.dispose();
        return small;
    }

    private static StoredFile write(BufferedImage small, String name) throws IOException {
        String format = small.getColorModel().hasAlpha() ? "png" : "jpeg";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(small, format, output);
        }
        return new StoredFile(bytes.toByteArray(), name == null ? null : name + "." + format, "image/" + format);
    }
}
