package com.iorga.ivif.ja.command;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.Problem.RowError;
import com.iorga.ivif.ja.values.InvalidValue;
import java.util.List;
import java.util.Set;

/**
 * Where a value stands in a call, such as {@code address.city}.
 *
 * @param errors shared by the whole call, so that its faults are answered together
 */
public record Spot(String path, List<RowError> errors, PassedRecords records) {

    Spot member(String name) {
        return new Spot(path.isEmpty() ? name : path + "." + name, errors, records);
    }

    void reject(String message) {
        errors.add(new RowError(0, path, message));
    }

    /** A fault that ends the call at once. */
    Problem refusal(int status, String detail) {
        return new Problem(status, detail, List.of(new RowError(0, path, detail)));
    }

    /** An empty text counts as no value, as it does in a save. */
    Object read(Carrier carrier, JsonNode json, boolean isRequired) {
        if (json.isMissingNode() || json.isNull() || "".equals(json.textValue())) {
            if (isRequired) {
                reject(t("is required"));
            }
            return null;
        }
        try {
            return carrier.read(json, this);
        } catch (InvalidValue e) {
            reject(e.getMessage());
            return null;
        }
    }

    /** A name that is misspelt would otherwise pass for a value that is left out. */
    void rejectOthersThan(Set<String> names, JsonNode object) {
        object.fieldNames().forEachRemaining(name -> {
            if (!names.contains(name)) {
                member(name).reject(t("is unknown"));
            }
        });
    }
}
