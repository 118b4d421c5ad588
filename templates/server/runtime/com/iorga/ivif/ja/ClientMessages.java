package com.iorga.ivif.ja;

import com.iorga.ivif.ja.Message.Level;
import com.iorga.ivif.ja.Message.Type;
import jakarta.enterprise.context.RequestScoped;
import java.util.ArrayList;
import java.util.List;

/** Collects messages during a request. They travel with its answer, and the browser shows them. */
@RequestScoped
public class ClientMessages {

    private final List<Message> messages = new ArrayList<>();

    public void add(Message message) {
        messages.add(message);
    }

    public ClientMessages addMessage(Level level, String title, String template, Object... values) {
        add(MessageUtils.createMessage(level, title, template, values));
        return this;
    }

    public ClientMessages addModalMessage(Level level, String title, String template, Object... values) {
        add(MessageUtils.createModalMessage(level, title, template, values));
        return this;
    }

    public ClientMessages addSuccess(String template, Object... values) {
        return addMessage(Level.SUCCESS, null, template, values);
    }

    public ClientMessages addSuccessWithTitle(String title, String template, Object... values) {
        return addMessage(Level.SUCCESS, title, template, values);
    }

    public ClientMessages addInfo(String template, Object... values) {
        return addMessage(Level.INFO, null, template, values);
    }

    public ClientMessages addInfoWithTitle(String title, String template, Object... values) {
        return addMessage(Level.INFO, title, template, values);
    }

    public ClientMessages addWarning(String template, Object... values) {
        return addMessage(Level.WARNING, null, template, values);
    }

    public ClientMessages addWarningWithTitle(String title, String template, Object... values) {
        return addMessage(Level.WARNING, title, template, values);
    }

    public ClientMessages addError(String template, Object... values) {
        return addMessage(Level.ERROR, null, template, values);
    }

    public ClientMessages addErrorWithTitle(String title, String template, Object... values) {
        return addMessage(Level.ERROR, title, template, values);
    }

    public void addModalSuccess(String title, String message) {
        add(new Message(title, message, Level.SUCCESS, Type.MODAL));
    }

    public void addModalInfo(String title, String message) {
        add(new Message(title, message, Level.INFO, Type.MODAL));
    }

    public void addModalWarning(String title, String message) {
        add(new Message(title, message, Level.WARNING, Type.MODAL));
    }

    public void addModalError(String title, String message) {
        add(new Message(title, message, Level.ERROR, Type.MODAL));
    }

    public List<Message> getMessages() {
        return List.copyOf(messages);
    }
}
