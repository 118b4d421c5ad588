package com.iorga.ivif.ja.security;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LiteralSecretsTest {

    private static String read(String name, Map<String, String> environment) {
        return new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .withInterceptors(new LiteralSecrets())
                .withSources(new EnvConfigSource(environment, 300))
                .withDefaultValues(Map.of("other", "expanded", "mail.password", "${MAIL_SECRET}"))
                .build()
                .getValue(name, String.class);
    }

    @Test
    void takesASecretAsItIsGiven() {
        for (String given : List.of("Pa$$w0rd", "${other}", "${missing}", "a\\$b\\\\$", "$", "${", "}$:", "a\\b\\")) {
            assertEquals(given, read("ivif.admin.password", Map.of("IVIF_ADMIN_PASSWORD", given)));
            assertEquals(given, read("ivif.session.key", Map.of("IVIF_SESSION_KEY", given)));
            assertEquals(given, read("mail.password", Map.of("MAIL_SECRET", given)));
        }
    }

    @Test
    void leavesOtherSettingsToBeExpanded() {
        assertEquals("expanded", read("mail.host", Map.of("MAIL_HOST", "${other}")));
    }
}
