package com.iorga.ivif.ja;

import java.util.Set;

/** Stands in for the server's login. A null name is someone who has not logged in. */
public record Visitor(String name, Set<String> roles) implements SecurityService {

    public static final Visitor ANONYMOUS = new Visitor(null, Set.of());

    @Override
    public String getCurrentUserName() {
        return name;
    }

    @Override
    public Set<String> getCurrentRoles() {
        return roles;
    }

    @Override
    public boolean isInRequest() {
        return true;
    }

    @Override
    public void requireLogin() {
        if (name == null) {
            throw new Problem(401, "Log in.");
        }
    }
}
