package com.iorga.ivif.ja.pages;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.access.WriteCheck;
import com.iorga.ivif.ja.save.DatabaseRefusal;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.security.Guard;
import com.iorga.ivif.ja.tables.Writes;
import com.iorga.ivif.ja.tables.Writes.Watch;
import com.iorga.ivif.ja.view.Properties;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.transaction.Transactional;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Validator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Runs actions and draws pages, in one transaction for each request. All that a page offers goes to the browser under
 * seal, and comes back with the user's choice of it; the server remembers nothing in between.
 */
@ApplicationScoped
@Transactional
public class PageRunner {

    /** The page is null when a default action has shown none. */
    public record Screen(String page, Map<String, Object> data, String token) {}

    @Inject
    EntityManager entityManager;

    @Inject
    Routes routes;

    @Inject
    Seal seal;

    @Inject
    Drafts drafts;

    @Inject
    Stamps stamps;

    @Inject
    Entities entities;

    @Inject
    Records records;

    @Inject
    Validator validator;

    @Inject
    Writes writes;

    @Inject
    Sight sight;

    public Screen open(String entry) {
        entityManager.setFlushMode(FlushModeType.COMMIT);
        return checked(() -> {
            Outcome outcome = routes.open(entry);
            if (outcome == null) {
                Guard.require();
                throw new Problem(404, t("There is no such default action."));
            }
            return finish(outcome);
        });
    }

    /** Draws a page again, with its records as they now are. It runs no action. */
    public Screen show(String token) {
        JsonNode state = seal.open(token);
        return checked(() -> finish(samePage(state, graphOf(state))));
    }

    public Screen act(String token, int offerNumber, JsonNode values) {
        return checked(() -> run(seal.open(token), offerNumber, values));
    }

    /** What is saved is held against the rules once it is flushed, which must wait for the drafts to be set aside. */
    private static Screen checked(Supplier<Screen> work) {
        try (WriteCheck check = WriteCheck.open()) {
            Screen screen = work.get();
            check.verify();
            return screen;
        }
    }

    private Screen run(JsonNode state, int offerNumber, JsonNode values) {
        JsonNode offer = state.get("offers").path(offerNumber);
        if (offer.isMissingNode()) {
            throw new Problem(400, t("The page offers no such action."));
        }
        GraphReader graph = graphOf(state);
        TypedValues typed = new TypedValues(state.get("inputs"), values, graph);
        offer.get("inputs").forEach(id -> typed.write(id.asInt()));
        if (offer.get("validates").asBoolean()) {
            typed.validate(validator);
        }
        typed.requireValid();
        Watch watch = writes.watch();
        try (watch) {
            List<Object> given = graph.readAll(offer.get("captures")).stream().map(PageRunner::valueIn).toList();
            Outcome outcome = pageOf(state).fire(offer.get("widget").asText(), given);
            if (outcome != null && outcome.page() != null) {
                return finish(outcome);
            }
        } catch (ConstraintViolationException e) {
            throw typed.refusal(e.getConstraintViolations());
        } catch (RuntimeException e) {
            throw DatabaseRefusal.of(e, watch.last(), typed::refusal);
        }
        typed.writeTheRest();
        return finish(samePage(state, graph));
    }

    private GraphReader graphOf(JsonNode state) {
        entityManager.setFlushMode(FlushModeType.COMMIT);
        sight.borrow(state.path("role").textValue());
        return new GraphReader(state.get("nodes"), drafts, stamps, entities, records);
    }

    private Page pageOf(JsonNode state) {
        Page page = (Page) Properties.create(GraphReader.classNamed(state.get("page").asText()));
        if (!page.version().equals(state.get("version").asText())) {
            throw seal.expired();
        }
        return page;
    }

    private Outcome samePage(JsonNode state, GraphReader graph) {
        return new Outcome(pageOf(state), Ops.cast(graph.readAll(state.get("arguments"))),
                state.path("role").textValue());
    }

    private Screen finish(Outcome outcome) {
        drafts.flush();
        Screen screen = outcome.page() == null ? new Screen(null, Map.of(), null)
                : sight.drawing(outcome.role(), () -> draw(outcome));
        // What was to be saved has been; the drafts must not follow it at the commit.
        entityManager.clear();
        return screen;
    }

    private Screen draw(Outcome outcome) {
        Frame frame = new Frame();
        outcome.arguments().forEach(argument -> argument.set(drafts.remaining(argument.get())));
        outcome.page().draw(frame, outcome.arguments());
        Map<String, Object> state = new HashMap<>(stateOf(outcome, frame));
        state.put("role", outcome.role());
        return new Screen(outcome.page().name(), frame.toJson(), seal.close(state));
    }

    private Map<String, Object> stateOf(Outcome outcome, Frame frame) {
        GraphWriter graph = new GraphWriter(drafts, stamps, entities);
        Set<Slot> writable = frame.inputs.stream().filter(Input::isEnabled).map(input -> input.slot).collect(Collectors.toSet());
        List<?> inputs = frame.inputs.stream().map(input -> input.isEnabled() ? stateOf(input, graph) : null).toList();
        List<?> offers = frame.offers.stream().map(offer -> Map.of(
                "widget", offer.widget(),
                "validates", offer.validates(),
                "inputs", inputsOf(offer, frame.inputs),
                "captures", graph.writeAll(offer.captures().stream().map(value -> writable.contains(value) ? value : valueIn(value)).toList())))
                .toList();
        Page page = outcome.page();
        return Map.of("page", page.getClass().getName(), "version", page.version(), "inputs", inputs, "offers", offers,
                "arguments", graph.writeAll(outcome.arguments()), "nodes", graph.nodes());
    }

    private static Map<String, Object> stateOf(Input input, GraphWriter graph) {
        Map<String, Object> state = new HashMap<>(Map.of("slot", graph.write(input.slot), "many", input.isMany));
        state.put(input.choices == null ? "type" : "choices", input.choices == null ? input.type : graph.writeAll(input.choices));
        return state;
    }

    private static List<Integer> inputsOf(Frame.Offer offer, List<Input> inputs) {
        return IntStream.range(0, inputs.size())
                .filter(id -> offer.inputs().contains(inputs.get(id).widget) && inputs.get(id).frame.isInLineWith(offer.frame()))
                .boxed()
                .toList();
    }

    private static Object valueIn(Object capture) {
        return capture instanceof Slot slot ? slot.get() : capture;
    }
}
