package com.iorga.ivif.ja.pages;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What the model says of its controllers as a whole, gathered from a generated bean for each controller and bundle. */
@ApplicationScoped
public class Routes {

    /** Each method gives null if the controller has no such action. */
    public interface OfController {

        default Outcome open(String entry) {
            return null;
        }

        default Outcome dispatch(String verb, Class<?> type, Object value) {
            return null;
        }
    }

    public interface Bundle {

        String language();

        Map<String, String> texts();
    }

    @Inject
    Instance<OfController> controllerBeans;

    @Inject
    Instance<Bundle> bundles;

    private List<OfController> controllers;
    private final Map<String, Map<String, String>> texts = new HashMap<>();

    @PostConstruct
    void gather() {
        controllers = controllerBeans.stream().toList();
        for (Bundle bundle : bundles) {
            texts.computeIfAbsent(bundle.language(), language -> new HashMap<>()).putAll(bundle.texts());
        }
    }

    /** Runs a default action. Null if there is none of that name. */
    public Outcome open(String entry) {
        return firstOutcome(controller -> controller.open(entry));
    }

    /** Runs the action that edits, views or lists records of a type, or else of its nearest superclass that has one. */
    public Outcome dispatch(String verb, Class<?> type, Object value) {
        Outcome outcome = firstOutcome(controller -> controller.dispatch(verb, type, value));
        return outcome != null || type.getSuperclass() == null ? outcome : dispatch(verb, type.getSuperclass(), value);
    }

    /** By language, the texts of the resource bundles. */
    public Map<String, Map<String, String>> texts() {
        return texts;
    }

    private Outcome firstOutcome(Function<OfController, Outcome> attempt) {
        for (OfController controller : controllers) {
            Outcome outcome = attempt.apply(controller);
            if (outcome != null) {
                return outcome;
            }
        }
        return null;
    }
}
