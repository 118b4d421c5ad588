package com.iorga.ivif.ja;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SecurityServiceTest {

    private final Visitor clerk = new Visitor("ann", Set.of("clerk"));

    @Test
    void needsOnlyALoginWhereNoRoleIsNamed() {
        assertTrue(clerk.hasAnyRole(List.of()));
        assertFalse(Visitor.ANONYMOUS.hasAnyRole(List.of()));
    }

    @Test
    void admitsEveryoneOrNoOne() {
        assertTrue(Visitor.ANONYMOUS.hasAnyRole(List.of(SecurityService.PERMIT_ALL)));
        assertFalse(clerk.hasAnyRole(List.of("clerk", SecurityService.DENY_ALL)));
    }

    @Test
    void asksForALoginBeforeItRefusesARole() {
        List<String> roles = List.of("manager");
        assertEquals(401, assertThrows(Problem.class, () -> Visitor.ANONYMOUS.requireAnyRole(roles)).status());
        assertEquals(403, assertThrows(Problem.class, () -> clerk.requireAnyRole(roles)).status());
    }
}
