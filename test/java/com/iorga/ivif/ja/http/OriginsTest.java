package com.iorga.ivif.ja.http;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OriginsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST |             |                         | true
            POST | same-origin | https://shop.example    | true
            POST |             | https://SHOP.example    | true
            POST | cross-site  | https://partner.example | true
            GET  | cross-site  | https://other.example   | true
            POST | cross-site  | https://other.example   | false
            POST | same-site   | https://a.shop.example  | false
            POST |             | https://shop.example:81 | false
            POST |             | null                    | false
            """)
    void letsOnlyItsOwnAndTrustedPagesChangeAnything(String method, String site, String origin, boolean allowed) {
        Origins origins = new Origins();
        origins.trusted = Optional.of(List.of("https://partner.example"));
        Map<String, String> headers = new HashMap<>(Map.of("Host", "shop.example"));
        headers.put("Sec-Fetch-Site", site);
        headers.put("Origin", origin);
        assertEquals(allowed, origins.allow(method, headers::get));
    }
}
