package com.iorga.ivif.ja.wildfly;

import com.iorga.ivif.ja.security.Accounts;
import com.iorga.ivif.ja.security.SecurityResource;
import com.iorga.ivif.ja.security.Sessions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * A browser's login, without an HTTP session: one signed cookie has the name and the time of the last request, and
 * another the token of {@link Sessions}. A user whom only the realm knows has no token.
 */
@ApplicationScoped
public class LoginCookies {

    private static final Duration RENEWED_AFTER = Duration.ofMinutes(1);

    @Inject
    @ConfigProperty(name = "ivif.session.cookie")
    String cookieName;

    @Inject
    @ConfigProperty(name = "ivif.session.key")
    String key;

    @Inject
    @ConfigProperty(name = "ivif.session.idle-timeout")
    Duration idleTimeout;

    @Inject
    Accounts accounts;

    @Inject
    Sessions sessions;

    void open(String user, HttpServletRequest request, HttpServletResponse response) {
        set(cookieName, signed(user), request, response);
        accounts.find(user).ifPresent(account -> set(cookieName + SecurityResource.TOKEN_SUFFIX, sessions.open(user), request, response));
    }

    /** Whose login the request carries, if it is still open. */
    Optional<String> userOf(HttpServletRequest request, HttpServletResponse response) {
        String[] parts = valueOf(cookieName, request).split("\\.");
        if (parts.length != 3 || !MessageDigest.isEqual(bytes(parts[2]), bytes(signatureOf(parts[0] + "." + parts[1])))) {
            return Optional.empty();
        }
        String user = new String(Base64.getUrlDecoder().decode(parts[0]), StandardCharsets.UTF_8);
        Duration idle = Duration.ofMillis(System.currentTimeMillis() - Long.parseLong(parts[1]));
        boolean isOpen = sessions.isOpen(valueOf(cookieName + SecurityResource.TOKEN_SUFFIX, request), user) || accounts.find(user).isEmpty();
        if (!isOpen || idle.compareTo(idleTimeout) > 0) {
            return Optional.empty();
        }
        if (idle.compareTo(RENEWED_AFTER) > 0) {
            set(cookieName, signed(user), request, response);
        }
        return Optional.of(user);
    }

    private String signed(String user) {
        String text = encoded(bytes(user)) + "." + System.currentTimeMillis();
        return text + "." + signatureOf(text);
    }

    private String signatureOf(String text) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(bytes(cookieName + " " + key), mac.getAlgorithm()));
            return encoded(mac.doFinal(bytes(text)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void set(String name, String value, HttpServletRequest request, HttpServletResponse response) {
        response.addHeader("Set-Cookie", name + "=" + value + "; Path=/; HttpOnly; SameSite=Strict" + (request.isSecure() ? "; Secure" : ""));
    }

    private static String valueOf(String name, HttpServletRequest request) {
        return Stream.ofNullable(request.getCookies()).flatMap(Stream::of)
                .filter(cookie -> cookie.getName().equals(name)).map(Cookie::getValue).findFirst().orElse("");
    }

    private static String encoded(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
