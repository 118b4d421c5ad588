package com.iorga.ivif.ja;

/** A message for the person at the browser. The title may be null. */
public record Message(String title, String message, Level level, Type type) {

    public enum Level { SUCCESS, INFO, WARNING, ERROR }

    /** An alert appears beside the page; a modal must be dismissed. */
    public enum Type { ALERT, MODAL }

    public Message(String message, Level level) {
        this(null, message, level, Type.ALERT);
    }
}
