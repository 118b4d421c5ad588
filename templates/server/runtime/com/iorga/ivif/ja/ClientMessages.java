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

    public void addSuccess(String message) {
        add(new Message(message, Level.SUCCESS));
    }

    public void addInfo(String message) {
        add(new Message(message, Level.INFO));
    }

    public void addWarning(String message) {
        add(new Message(message, Level.WARNING));
    }

    public void addError(String message) {
        add(new Message(message, Level.ERROR));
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
