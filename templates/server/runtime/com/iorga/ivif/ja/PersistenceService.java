package com.iorga.ivif.ja;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;

/** A base class for services that use the entity manager, which knows nothing of the model's rules of access. */
public class PersistenceService {

    @Inject
    protected EntityManager entityManager;
}
