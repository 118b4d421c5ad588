package com.iorga.ivif.ja.importing;

import static com.iorga.ivif.ja.Words.t;

import java.util.List;
import java.util.stream.Collectors;

/** What a file leaves open. {@code name} is the parameter that answers it. */
record Question(String name, String message, List<Answer> answers) {

    record Answer(String value, String label) {}

    /** For a script, which cannot be asked. */
    String asRefusal() {
        String choices = answers.stream().map(answer -> name + "=" + answer.value()).collect(Collectors.joining(", "));
        return message + " " + (answers.isEmpty() ? t("Give the parameter \"{0}\".", name)
                : t("Give one of these parameters: {0}.", choices));
    }
}
