package com.iorga.ivif.ja;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.http.Json;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.ext.Provider;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** Sends the request's client messages in a header. */
@Provider
public class AddClientMessagesInterceptor implements ContainerResponseFilter {

    /** Proxies commonly refuse an answer with more than 4 to 8 kB of headers. */
    private static final int MAX_BYTES = 2800;
    private static final int MAX_TEXT = 600;

    @Inject
    ClientMessages messages;

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        // After a failure the transaction is rolled back, so no success has happened.
        List<Message> all = messages.getMessages().stream()
                .filter(message -> response.getStatus() < 400 || message.level() != Message.Level.SUCCESS)
                .map(AddClientMessagesInterceptor::shortened)
                .distinct()
                .toList();
        List<Message> sent = new ArrayList<>();
        for (Message message : all) {
            sent.add(message);
            if (sent.size() > 1 && Json.write(sent).length > MAX_BYTES) {
                int more = all.size() - sent.size() + 1;
                sent.set(sent.size() - 1, new Message(t("And {0} more.", more), Message.Level.INFO));
                break;
            }
        }
        if (!sent.isEmpty()) {
            response.getHeaders().putSingle(MessageUtils.MESSAGES_HEADER,
                    Base64.getEncoder().encodeToString(Json.write(sent)));
        }
    }

    private static Message shortened(Message message) {
        String text = String.valueOf(message.message());
        return text.length() <= MAX_TEXT ? message
                : new Message(message.title(), text.substring(0, MAX_TEXT) + "…", message.level(), message.type());
    }
}
