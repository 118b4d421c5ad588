package com.iorga.ivif.ja;

import java.text.MessageFormat;

/** A message for the person at the browser. The title may be null. */
public record Message(String title, String message, Level level, Type type) {

    public enum Level { SUCCESS, INFO, WARNING, ERROR }

    /** An alert appears beside the page; a modal must be dismissed. */
    public enum Type {
        ALERT, MODAL;

        /** IVIF's names for an alert. */
        public static final Type MESSAGE = ALERT;
        public static final Type FIELD = ALERT;
    }

    public Message(String message, Level level) {
        this(null, message, level, Type.ALERT);
    }

    /** The values go where the template has {@code %s} or {@code {0}}. Without values, it is taken as it is. */
    public Message(Level level, Type type, String title, String template, Object... values) {
        this(title, filled(template, values), level, type);
    }

    public String getTitle() {
        return title;
    }

    public String getMessage() {
        return message;
    }

    public Level getLevel() {
        return level;
    }

    public Type getType() {
        return type;
    }

    private static String filled(String template, Object[] values) {
        if (values == null || values.length == 0) {
            return template;
        }
        return template.contains("{0}") ? MessageFormat.format(template.replace("'", "''"), values)
                : String.format(template, values);
    }
}
