package com.iorga.ivif.ja.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.Visitor;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SealTest {

    private static final String KEY = "the key that all instances share";
    private static final Visitor ANN = new Visitor("ann", Set.of("clerk"));

    private final String token = seal(KEY, ANN).close(Map.of("total", 12));

    @Test
    void opensOnAnotherInstance() {
        assertEquals(12, seal(KEY, ANN).open(token).get("total").asInt());
    }

    @Test
    void opensForOneUserWithOneSetOfRolesUnderOneKey() {
        assertRefused(400, seal(KEY, new Visitor("bob", ANN.roles())), token);
        assertRefused(400, seal(KEY, new Visitor("ann", Set.of())), token);
        assertRefused(400, seal("another key", ANN), token);
    }

    @Test
    void asksForALoginThatHasEnded() {
        assertRefused(401, seal(KEY, Visitor.ANONYMOUS), token);
    }

    @Test
    void noticesAChangeInAnyByte() {
        int length = Base64.getUrlDecoder().decode(token).length;
        for (int index = 0; index < length; index++) {
            byte[] changed = Base64.getUrlDecoder().decode(token);
            changed[index] ^= 1;
            assertRefused(400, seal(KEY, ANN), Base64.getUrlEncoder().encodeToString(changed));
        }
    }

    @Test
    void refusesWhatIsNoToken() {
        assertRefused(400, seal(KEY, ANN), "");
        assertRefused(400, seal(KEY, ANN), "not base 64!");
    }

    private static void assertRefused(int status, Seal seal, String given) {
        assertEquals(status, assertThrows(Problem.class, () -> seal.open(given)).status());
    }

    private static Seal seal(String key, Visitor visitor) {
        Seal seal = new Seal();
        seal.secret = key;
        seal.security = visitor;
        return seal;
    }
}
