package com.iorga.ivif.ja;

import com.iorga.ivif.ja.Message.Level;
import com.iorga.ivif.ja.Message.Type;

/** Makes messages from templates, which {@link Message} fills in. */
public final class MessageUtils {

    public static final String MESSAGES_HEADER = "X-IVIF-JA-Messages";

    private MessageUtils() {}

    public static Message createMessage(Level level, String title, String template, Object... values) {
        return new Message(level, Type.ALERT, title, template, values);
    }

    public static Message createModalMessage(Level level, String title, String template, Object... values) {
        return new Message(level, Type.MODAL, title, template, values);
    }

    public static Message createSuccess(String template, Object... values) {
        return createMessage(Level.SUCCESS, null, template, values);
    }

    public static Message createSuccessWithTitle(String title, String template, Object... values) {
        return createMessage(Level.SUCCESS, title, template, values);
    }

    public static Message createInfo(String template, Object... values) {
        return createMessage(Level.INFO, null, template, values);
    }

    public static Message createInfoWithTitle(String title, String template, Object... values) {
        return createMessage(Level.INFO, title, template, values);
    }

    public static Message createWarning(String template, Object... values) {
        return createMessage(Level.WARNING, null, template, values);
    }

    public static Message createWarningWithTitle(String title, String template, Object... values) {
        return createMessage(Level.WARNING, title, template, values);
    }

    public static Message createError(String template, Object... values) {
        return createMessage(Level.ERROR, null, template, values);
    }

    public static Message createErrorWithTitle(String title, String template, Object... values) {
        return createMessage(Level.ERROR, title, template, values);
    }
}
