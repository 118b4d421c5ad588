package com.iorga.ivif.ja.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.EntityBaseService;
import com.iorga.ivif.ja.http.Downloads;
import com.iorga.ivif.ja.http.Json;
import com.iorga.ivif.ja.values.StoredFile;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.hibernate.engine.spi.SessionImplementor;

/** Locks and checks the records of a call, and runs its operation, in one transaction. */
@ApplicationScoped
public class CommandRunner {

    private static final ThreadLocal<PassedRecords> PASSED = new ThreadLocal<>();

    @Inject
    EntityManager entityManager;

    @Transactional
    public Response run(Command command, JsonNode body, Function<Command.Given, Object> operation) {
        PassedRecords records = new PassedRecords(entityManager.unwrap(SessionImplementor.class));
        Object result;
        PASSED.set(records);
        try {
            result = operation.apply(command.read(body, records));
            entityManager.flush();
        } finally {
            PASSED.remove();
        }
        if (command.actsAsUser()) {
            records.verify();
        }
        if (result != null && command.returnsFile()) {
            StoredFile file = result instanceof byte[] bytes ? new StoredFile(bytes, null, null) : (StoredFile) result;
            return Downloads.of(file, command.name());
        }
        return Response.ok(Json.write(command.write(result)), MediaType.APPLICATION_JSON).build();
    }

    void onSaved(@Observes EntityBaseService.Saved saved) {
        if (PASSED.get() != null) {
            PASSED.get().release(saved.entity());
        }
    }
}
