package com.iorga.ivif.ja.security;

import com.iorga.ivif.ja.CurrentRoles;
import com.iorga.ivif.ja.SecurityService;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Inject;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;

/**
 * The roles of the current request, also for a bean that outlives it. It takes the place of a producer that an IVIF
 * application has of its own, so that code sees the roles that the server enforces.
 */
@Alternative
@Priority(1)
@CurrentRoles
@Dependent
public class CurrentRoleSet extends AbstractSet<String> {

    @Inject
    SecurityService security;

    @Override
    public Iterator<String> iterator() {
        return Collections.unmodifiableSet(security.getCurrentRoles()).iterator();
    }

    @Override
    public int size() {
        return security.getCurrentRoles().size();
    }
}
