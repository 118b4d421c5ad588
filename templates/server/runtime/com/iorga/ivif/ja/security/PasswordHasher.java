package com.iorga.ivif.ja.security;

/** A slow, salted password hash. */
public interface PasswordHasher {

    String hash(String password);

    boolean matches(String password, String hash);
}
