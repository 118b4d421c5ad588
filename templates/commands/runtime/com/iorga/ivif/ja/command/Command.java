package com.iorga.ivif.ja.command;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.view.Identity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An operation as a client sees it: who may call it, what it takes and what it gives. */
public final class Command {

    /** What a call has given, as the operation takes it. */
    public record Given(Map<String, Object> values) {

        @SuppressWarnings("unchecked")
        public <T> T get(String name) {
            return (T) values.get(name);
        }
    }

    private record Parameter(Carrier carrier, boolean isRequired) {}

    private final String name;
    private final List<List<String>> rules = new ArrayList<>();
    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private Carrier result;
    private boolean actsAsUser = true;

    private Command(String name) {
        this.name = name;
    }

    public static Command named(String name) {
        return new Command(name);
    }

    /** Every such rule must hold. One without roles asks only for a login. */
    public Command guardedBy(String... roles) {
        rules.add(List.of(roles));
        return this;
    }

    public Command required(String parameter, Carrier carrier) {
        parameters.put(parameter, new Parameter(carrier, true));
        return this;
    }

    public Command optional(String parameter, Carrier carrier) {
        parameters.put(parameter, new Parameter(carrier, false));
        return this;
    }

    public Command returning(Carrier carrier) {
        result = carrier;
        return this;
    }

    /** The operation runs as a role of its own, so the user's rights do not limit what it changes. */
    public Command runningAsRole() {
        actsAsUser = false;
        return this;
    }

    boolean actsAsUser() {
        return actsAsUser;
    }

    String name() {
        return name;
    }

    void requireAccess(SecurityService security) {
        rules.forEach(security::requireAnyRole);
    }

    Given read(JsonNode body, PassedRecords records) {
        if (!body.isObject() && !body.isMissingNode()) {
            throw new Problem(400, t("The body must be a JSON object of the parameters."));
        }
        Spot call = new Spot("", new ArrayList<>(), records);
        call.rejectOthersThan(parameters.keySet(), body);
        Map<String, Object> values = new HashMap<>();
        parameters.forEach((key, parameter) ->
                values.put(key, call.member(key).read(parameter.carrier(), body.path(key), parameter.isRequired())));
        if (!call.errors().isEmpty()) {
            throw new Problem(400, t("Some values are not valid."), call.errors());
        }
        return new Given(values);
    }

    boolean returnsFile() {
        return result == Carriers.FILE || result == Carriers.BINARY;
    }

    Object write(Object returned) {
        return returned == null ? null : result.write(returned);
    }

    /** The entity of a parameter, or of a member of one, as in {@code visit.technician}. */
    Identity<?> chosenFor(String path) {
        String[] names = path.split("\\.", -1);
        Carrier carrier = parameters.containsKey(names[0]) ? parameters.get(names[0]).carrier() : null;
        for (int index = 1; index < names.length && carrier != null; index++) {
            carrier = carrier.member(names[index]);
        }
        if (carrier == null || carrier.chosen() == null) {
            throw new Problem(404, t("There is nothing to choose for \"{0}\".", path));
        }
        return carrier.chosen();
    }
}
