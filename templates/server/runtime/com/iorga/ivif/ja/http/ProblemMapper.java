package com.iorga.ivif.ja.http;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.ClientMessages;
import com.iorga.ivif.ja.FunctionalException;
import com.iorga.ivif.ja.Message;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.save.DatabaseFaults;
import com.iorga.ivif.ja.save.DatabaseRefusal;
import com.iorga.ivif.ja.save.Violations;
import jakarta.inject.Inject;
import jakarta.validation.ConstraintViolationException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;

/** Answers every failure as problem+json. What is not the request's fault is logged, and told only by a reference. */
@Provider
public class ProblemMapper implements ExceptionMapper<Exception> {

    public static final String MEDIA_TYPE = "application/problem+json";
    private static final Logger LOG = Logger.getLogger(ProblemMapper.class.getName());

    private record Body(String title, int status, String detail, List<Problem.RowError> errors) {}

    @Inject
    ClientMessages messages;

    public static byte[] bodyOf(Problem problem) {
        Response.Status status = Response.Status.fromStatusCode(problem.status());
        return Json.write(new Body(status == null ? "Error" : status.getReasonPhrase(), problem.status(), problem.getMessage(), problem.errors()));
    }

    public static Response.ResponseBuilder answer(Problem problem) {
        return Response.status(problem.status()).type(MEDIA_TYPE).entity(bodyOf(problem));
    }

    @Override
    public Response toResponse(Exception failure) {
        if (failure instanceof WebApplicationException web && web.getResponse().getStatus() < 400) {
            return web.getResponse();
        }
        return answer(problemOf(failure, messages::add)).build();
    }

    /** {@code show} is given the message of a business rule. */
    public static Problem problemOf(Exception failure, Consumer<Message> show) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Problem problem) {
                return problem;
            }
            if (cause instanceof DatabaseRefusal refusal) {
                return refusal.explain();
            }
            if (cause instanceof FunctionalException functional) {
                show.accept(functional.getClientMessage());
                return new Problem(400, functional.getMessage());
            }
            if (cause instanceof WebApplicationException web) {
                return new Problem(web.getResponse().getStatus(), web.getResponse().getStatusInfo().getReasonPhrase() + ".");
            }
            if (cause instanceof ConstraintViolationException invalid) {
                return new Problem(400, invalid.getConstraintViolations().stream()
                        .map(violation -> violation.getPropertyPath() + " " + Violations.standardMessageOf(violation))
                        .sorted()
                        .collect(Collectors.joining("; ", "", ".")));
            }
        }
        Problem known = DatabaseFaults.translate(failure);
        return known == null ? unexpected(failure) : known;
    }

    public static Problem unexpected(Exception failure) {
        String reference = UUID.randomUUID().toString().substring(0, 8);
        LOG.log(Level.SEVERE, "Request failed, reference " + reference, failure);
        return new Problem(500, t("Something went wrong on the server. Its log has the details, under {0}.", reference));
    }
}
