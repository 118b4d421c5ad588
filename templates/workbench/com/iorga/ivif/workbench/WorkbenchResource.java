package com.iorga.ivif.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.save.Violations;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.ConstraintViolationException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;

/** What "ivif dev" and "ivif sample" ask of the server that they have started. No packaged application has it. */
@Path("ivif-workbench")
@PermitAll
@ApplicationScoped
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class WorkbenchResource {

    private static final String KEY = "X-Workbench-Key";
    private static final int MOST_VALUES = 10_000;
    /** They would log a stack trace for each made-up row that is refused. */
    private static final List<Logger> LOUD = Stream.of("org.hibernate", "com.arjuna", "io.agroal", "org.jboss.as.ejb3")
            .map(Logger::getLogger).toList();

    @Inject
    DataSource dataSource;

    @Inject
    SampleRows samples;

    @GET
    @Path("edition")
    @Produces(MediaType.TEXT_PLAIN)
    public String edition(@HeaderParam(KEY) String key) {
        requireKey(key);
        return Edition.current();
    }

    /** The first column of a query, which is given in the SQL of each database. */
    @POST
    @Path("values")
    public List<String> values(@HeaderParam(KEY) String key, Map<String, String> queries) {
        requireKey(key);
        try (Connection connection = dataSource.getConnection(); Statement statement = connection.createStatement()) {
            String kind = connection.getMetaData().getDatabaseProductName().toLowerCase(Locale.ROOT);
            statement.setMaxRows(MOST_VALUES + 1);
            List<String> values = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery(queries.get(kind))) {
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
            if (values.size() > MOST_VALUES) {
                throw new Problem(422, "There are too many values.");
            }
            return values;
        } catch (SQLException e) {
            throw new Problem(422, e.getMessage());
        }
    }

    @POST
    @Path("keys")
    public List<Object> keys(@HeaderParam(KEY) String key, JsonNode request) {
        requireKey(key);
        return Access.unrestricted(() -> samples.keys(request));
    }

    /** Each is saved or refused by itself. */
    @POST
    @Path("rows")
    public List<Map<String, Object>> rows(@HeaderParam(KEY) String key, JsonNode drafts) {
        requireKey(key);
        List<Level> levels = LOUD.stream().map(Logger::getLevel).toList();
        LOUD.forEach(logger -> logger.setLevel(Level.OFF));
        try {
            List<Map<String, Object>> results = new ArrayList<>();
            drafts.forEach(draft -> results.add(resultOf(draft)));
            return results;
        } finally {
            LOUD.forEach(logger -> logger.setLevel(levels.get(LOUD.indexOf(logger))));
        }
    }

    private Map<String, Object> resultOf(JsonNode draft) {
        try {
            return Map.of("keys", Access.unrestricted(() -> samples.save(draft)));
        } catch (RuntimeException e) {
            return Map.of("refusal", reasonOf(e));
        }
    }

    private static String reasonOf(Throwable failure) {
        if (failure instanceof ConstraintViolationException invalid) {
            return invalid.getConstraintViolations().stream()
                    .map(violation -> (violation.getPropertyPath() + " " + Violations.messageOf(violation)).strip())
                    .sorted().collect(Collectors.joining("; "));
        }
        if (failure instanceof Problem problem && !problem.errors().isEmpty()) {
            return problem.errors().stream().map(Problem.RowError::message).collect(Collectors.joining("; "));
        }
        if (failure.getCause() != null) {
            return reasonOf(failure.getCause());
        }
        return failure.getMessage() == null ? failure.toString() : failure.getMessage().lines().findFirst().orElse("");
    }

    private static void requireKey(String given) {
        String key = System.getenv("IVIF_WORKBENCH_KEY");
        if (key == null || given == null
                || !MessageDigest.isEqual(key.getBytes(StandardCharsets.UTF_8),
                        given.getBytes(StandardCharsets.UTF_8))) {
            throw new Problem(404, "There is no such route.");
        }
    }
}
