package com.iorga.ivif.ja;

/** A business rule refuses the request. The transaction is rolled back, and the browser shows the message. */
public class FunctionalException extends RuntimeException {

    private final transient Message clientMessage;

    public FunctionalException(String message) {
        this(new Message(message, Message.Level.ERROR));
    }

    public FunctionalException(Message message) {
        super(message.message());
        this.clientMessage = message;
    }

    public Message getClientMessage() {
        return clientMessage;
    }

    /** IVIF's name for {@link #getClientMessage}. */
    public Message getFunctionalMessage() {
        return clientMessage;
    }
}
