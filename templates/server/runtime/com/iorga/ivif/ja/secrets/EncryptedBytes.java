package com.iorga.ivif.ja.secrets;

import com.iorga.ivif.ja.Beans;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** Stores the content of a file encrypted. One that was stored as it is reads as it is. */
@Converter
public class EncryptedBytes implements AttributeConverter<byte[], byte[]> {

    private static final byte[] MARK = Encryption.MARK.getBytes(StandardCharsets.US_ASCII);

    /** JPQL for the size that the file has when it is read. */
    public static String sizeOf(String file) {
        return "cast(sql('(octet_length(?) - case when substring(? from 1 for " + MARK.length + ") = ? then "
                + (MARK.length + Encryption.ADDED_BYTES) + " else 0 end)', " + file + ", " + file + ", X'"
                + HexFormat.of().formatHex(MARK) + "') as Long)";
    }

    @Override
    public byte[] convertToDatabaseColumn(byte[] content) {
        if (content == null) {
            return null;
        }
        byte[] encrypted = Beans.get(Keys.class).encrypt(content);
        return ByteBuffer.allocate(MARK.length + encrypted.length).put(MARK).put(encrypted).array();
    }

    @Override
    public byte[] convertToEntityAttribute(byte[] stored) {
        if (stored == null || !Arrays.equals(Arrays.copyOf(stored, MARK.length), MARK)) {
            return stored;
        }
        return Beans.get(Keys.class).decrypt(Arrays.copyOfRange(stored, MARK.length, stored.length));
    }
}
