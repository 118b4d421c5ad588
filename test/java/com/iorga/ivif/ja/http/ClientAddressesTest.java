package com.iorga.ivif.ja.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ClientAddressesTest {

    private static String behind(int proxies, String... headers) {
        ClientAddresses addresses = new ClientAddresses();
        addresses.proxies = proxies;
        return addresses.of("192.0.2.1", List.of(headers));
    }

    @Test
    void takesWhatTheProxiesAdded() {
        assertEquals("192.0.2.1", behind(1));
        assertEquals("192.0.2.7", behind(1, "forged, 192.0.2.7"));
        assertEquals("192.0.2.7", behind(1, "forged", "192.0.2.7"));
        assertEquals("192.0.2.7", behind(2, "forged, 192.0.2.7, 192.0.2.8"));
        assertEquals("192.0.2.7", behind(2, "192.0.2.7"));
        assertEquals("192.0.2.7", behind(1, "for=forged, proto=https;For=\"192.0.2.7:4711\""));
    }

    @Test
    void takesAnIpv6NetworkForOneClient() {
        assertEquals(behind(1, "2001:db8::1"), behind(1, "[2001:DB8:0:0:ffff::2]:4711"));
        assertNotEquals(behind(1, "2001:db8::1"), behind(1, "2001:db8:0:1::1"));
        assertEquals("192.0.2.7", behind(1, "::ffff:192.0.2.7"));
    }
}
