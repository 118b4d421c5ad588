package com.iorga.ivif.ja.secrets;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** AES-256-GCM under a key that is derived from a secret. It gives a random nonce, the cipher text and a tag. */
final class Encryption {

    /** Begins each encrypted value in the database. A value without it was stored before its field was encrypted. */
    static final String MARK = "$ivif1$";

    private static final int NONCE_BYTES = 12;
    private static final int TAG_BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    static final int ADDED_BYTES = NONCE_BYTES + TAG_BYTES;

    private final SecretKeySpec key;
    private final String fingerprint;

    Encryption(String secret) {
        key = new SecretKeySpec(derive(secret, "key"), "AES");
        fingerprint = HexFormat.of().formatHex(derive(secret, "fingerprint"));
    }

    /** With whichever of the keys it was encrypted. */
    static byte[] decrypt(byte[] encrypted, List<Encryption> keys) {
        return keys.stream().flatMap(each -> each.decrypt(encrypted).stream()).findFirst()
                .orElseThrow(() -> new IllegalStateException("A stored value cannot be decrypted. It has been"
                        + " altered, or was encrypted under another key than IVIF_ENCRYPTION_KEY."));
    }

    private Optional<byte[]> decrypt(byte[] encrypted) {
        if (encrypted.length < ADDED_BYTES) {
            return Optional.empty();
        }
        try {
            return Optional.of(cipher(Cipher.DECRYPT_MODE, Arrays.copyOf(encrypted, NONCE_BYTES))
                    .doFinal(encrypted, NONCE_BYTES, encrypted.length - NONCE_BYTES));
        } catch (AEADBadTagException otherKey) {
            return Optional.empty();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    byte[] encrypt(byte[] plain) {
        byte[] nonce = new byte[NONCE_BYTES];
        RANDOM.nextBytes(nonce);
        try {
            return ByteBuffer.allocate(plain.length + ADDED_BYTES).put(nonce)
                    .put(cipher(Cipher.ENCRYPT_MODE, nonce).doFinal(plain)).array();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Tells keys apart, and nothing else of them. */
    String fingerprint() {
        return fingerprint;
    }

    private Cipher cipher(int mode, byte[] nonce) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, key, new GCMParameterSpec(TAG_BYTES * Byte.SIZE, nonce));
        return cipher;
    }

    private static byte[] derive(String secret, String purpose) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), mac.getAlgorithm()));
            return mac.doFinal(purpose.getBytes(StandardCharsets.UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
