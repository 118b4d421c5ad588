package com.iorga.ivif.ja.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.iorga.ivif.ja.http.Json;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values of fields as the table of the history has them: a JSON object, by the stored name of each field. */
final class StoredValues {

    private static final String ENCRYPTED = "encrypted";
    private static final String WITHHELD = "withheld";

    private StoredValues() {}

    /** {@code side} is stored in place of a secret, so that its old and its new value still differ. */
    static String write(Map<RecordedField, Object> values, String side) {
        if (values == null) {
            return null;
        }
        Map<String, Object> stored = new LinkedHashMap<>();
        values.forEach((field, value) -> stored.put(field.storedNames().get(0), protect(field, value, side)));
        return textOf(stored);
    }

    /** Without the fields that the model no longer has. A value that is not to be had is {@link #isWithheld}. */
    static Map<RecordedField, JsonNode> read(String text, List<RecordedField> fields) {
        if (text == null) {
            return null;
        }
        JsonNode stored = Json.parse(text);
        Map<RecordedField, JsonNode> values = new LinkedHashMap<>();
        for (RecordedField field : fields) {
            field.storedNames().stream().filter(stored::has).findFirst()
                    .ifPresent(name -> values.put(field, decrypted(field, stored.get(name))));
        }
        return values;
    }

    /** The same values, as they would be written now that some fields are secret or encrypted. */
    static String protect(String text, List<RecordedField> fields, String side) {
        if (text == null) {
            return null;
        }
        ObjectNode stored = (ObjectNode) Json.parse(text);
        read(text, fields).forEach((field, value) -> {
            if (field.isSecret() || (field.encryption() != null && value.isTextual())) {
                stored.remove(field.storedNames());
                stored.putPOJO(field.storedNames().get(0), protect(field, value.asText(null), side));
            }
        });
        return textOf(stored);
    }

    private static Object protect(RecordedField field, Object value, String side) {
        if (value != null && field.isSecret()) {
            return Map.of(WITHHELD, side);
        }
        return value == null || field.encryption() == null ? value
                : Map.of(ENCRYPTED, field.encryption().convertToDatabaseColumn((String) value));
    }

    static boolean isWithheld(JsonNode value) {
        return value.has(WITHHELD) || value.has(ENCRYPTED);
    }

    static String textOf(Object json) {
        return new String(Json.write(json), StandardCharsets.UTF_8);
    }

    private static JsonNode decrypted(RecordedField field, JsonNode value) {
        return value.has(ENCRYPTED) && field.encryption() != null
                ? TextNode.valueOf(field.encryption().convertToEntityAttribute(value.get(ENCRYPTED).asText())) : value;
    }
}
