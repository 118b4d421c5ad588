package com.iorga.ivif.ja.pages;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.http.Json;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.TreeSet;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Lets the browser keep a page's state for the server: encrypted, proof against change, and good for one user with one set of roles. */
@ApplicationScoped
public class Seal {

    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;

    private final SecureRandom random = new SecureRandom();

    @Inject
    @ConfigProperty(name = "ivif.session.key")
    String secret;

    @Inject
    SecurityService security;

    /** Someone whose login has ended is asked for a new one, after which the page goes on. */
    Problem expired() {
        security.requireLogin();
        return new Problem(400, t("This page is no longer valid. Open it again from the menu."));
    }

    String close(Object state) {
        byte[] nonce = new byte[NONCE_BYTES];
        random.nextBytes(nonce);
        try {
            byte[] packed = new DeflaterInputStream(new ByteArrayInputStream(Json.write(state))).readAllBytes();
            byte[] sealed = cipher(Cipher.ENCRYPT_MODE, nonce).doFinal(packed);
            return Base64.getUrlEncoder().encodeToString(ByteBuffer.allocate(NONCE_BYTES + sealed.length).put(nonce).put(sealed).array());
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    JsonNode open(String token) {
        try {
            byte[] bytes = Base64.getUrlDecoder().decode(token);
            if (bytes.length < NONCE_BYTES + TAG_BITS / Byte.SIZE) {
                throw expired();
            }
            byte[] packed = cipher(Cipher.DECRYPT_MODE, bytes).doFinal(bytes, NONCE_BYTES, bytes.length - NONCE_BYTES);
            return Json.parse(new InflaterInputStream(new ByteArrayInputStream(packed)).readAllBytes());
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw expired();
        }
    }

    private Cipher cipher(int mode, byte[] nonce) throws GeneralSecurityException {
        byte[] key = MessageDigest.getInstance("SHA-256").digest(("pages " + secret).getBytes(StandardCharsets.UTF_8));
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, new SecretKeySpec(key, "AES"), new GCMParameterSpec(TAG_BITS, nonce, 0, NONCE_BYTES));
        cipher.updateAAD((security.getCurrentUserName() + " " + new TreeSet<>(security.getCurrentRoles())).getBytes(StandardCharsets.UTF_8));
        return cipher;
    }
}
