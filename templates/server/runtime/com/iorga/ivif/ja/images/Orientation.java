package com.iorga.ivif.ja.images;

import java.awt.geom.AffineTransform;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How a camera was held, as Exif numbers it from 1 to 8. Java's decoder takes no notice of it. */
record Orientation(int number) {

    private static final short JPEG = (short) 0xFFD8;
    private static final short APP1 = (short) 0xFFE1;
    private static final short START_OF_PIXELS = (short) 0xFFDA;
    private static final int EXIF = 0x45786966;
    private static final short TAG = 0x0112;
    private static final int ENTRY_BYTES = 12;
    private static final Orientation UPRIGHT = new Orientation(1);

    static Orientation of(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        try {
            // Each segment has a marker and a length. That of Exif goes on with "Exif" and two zeros.
            for (int at = 2; bytes.getShort(0) == JPEG && bytes.getShort(at) != START_OF_PIXELS;
                    at += 2 + bytes.getChar(at + 2)) {
                if (bytes.getShort(at) == APP1 && bytes.getInt(at + 4) == EXIF) {
                    return inExif(bytes.slice(at + 10, bytes.getChar(at + 2) - 8));
                }
            }
            return UPRIGHT;
        } catch (IndexOutOfBoundsException e) {
            return UPRIGHT;
        }
    }

    boolean isSideways() {
        return number >= 5 && number <= 8;
    }

    /** Takes the size of the picture as it is stored. */
    AffineTransform upright(int width, int height) {
        return switch (number) {
            case 2 -> new AffineTransform(-1, 0, 0, 1, width, 0);
            case 3 -> new AffineTransform(-1, 0, 0, -1, width, height);
            case 4 -> new AffineTransform(1, 0, 0, -1, 0, height);
            case 5 -> new AffineTransform(0, 1, 1, 0, 0, 0);
            case 6 -> new AffineTransform(0, 1, -1, 0, height, 0);
            case 7 -> new AffineTransform(0, -1, -1, 0, height, width);
            case 8 -> new AffineTransform(0, -1, 1, 0, 0, width);
            default -> new AffineTransform();
        };
    }

    private static Orientation inExif(ByteBuffer exif) {
        exif.order(exif.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = exif.getInt(4);
        for (int index = 0; index < exif.getChar(directory); index++) {
            int entry = directory + 2 + index * ENTRY_BYTES;
            if (exif.getShort(entry) == TAG) {
                return new Orientation(exif.getShort(entry + 8));
            }
        }
        return UPRIGHT;
    }
}
