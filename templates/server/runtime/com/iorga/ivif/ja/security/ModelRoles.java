package com.iorga.ivif.ja.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The roles that an account can be given. */
@ApplicationScoped
public class ModelRoles {

    /** The generator writes one such bean for each role of the model. */
    public interface Role {

        String name();
    }

    @Inject
    Instance<Role> generated;

    /** Replaces the model's roles. */
    @Inject
    @ConfigProperty(name = "ivif.roles")
    Optional<List<String>> configured;

    public List<String> names() {
        return configured.orElseGet(() -> generated.stream().map(Role::name).sorted().toList());
    }
}
