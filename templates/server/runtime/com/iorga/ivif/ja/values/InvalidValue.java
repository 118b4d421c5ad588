package com.iorga.ivif.ja.values;

/** A value that does not fit its type. The message follows the name of a field: "must be a date". */
public class InvalidValue extends RuntimeException {

    public InvalidValue(String message) {
        super(message);
    }
}
