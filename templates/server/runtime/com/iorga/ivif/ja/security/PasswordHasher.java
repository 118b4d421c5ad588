package com.iorga.ivif.ja.security;

/** A slow, salted password hash. */
public interface PasswordHasher {

    /** The hash reads no further. */
    int MOST_BYTES = 72;

    String hash(String password);

    boolean matches(String password, String hash);
}
