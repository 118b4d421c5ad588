package com.iorga.ivif.ja;

public final class Arguments {

    private Arguments() {}

    public static void require(Object value, String name) {
        if (value == null) {
            throw new IllegalArgumentException(name + " is required");
        }
    }
}
