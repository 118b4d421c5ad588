package com.iorga.ivif.ja.command;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.iorga.ivif.ja.values.Coded;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.values.StoredFile;
import com.iorga.ivif.ja.values.ValueType;
import com.iorga.ivif.ja.view.Identity;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The types of parameters and results. */
public final class Carriers {

    private record Plain(Function<JsonNode, Object> reader, Function<Object, Object> writer) implements Carrier {

        @Override
        public Object read(JsonNode json, Spot spot) {
            return reader.apply(json);
        }

        @Override
        public Object write(Object value) {
            return writer.apply(value);
        }
    }

    private static final JsonMapper MAPPER = new JsonMapper();

    public static final Carrier FILE = new Plain(StoredFile::fromJson, file -> fileOf((StoredFile) file));
    public static final Carrier BINARY = new Plain(json -> StoredFile.fromJson(json).content(),
            content -> fileOf(new StoredFile((byte[]) content, null, null)));
    public static final Carrier OBJECT = new Plain(json -> MAPPER.convertValue(json, Object.class), Carriers::untyped);
    public static final Carrier MAP = new Plain(Carriers::mapOf, Carriers::untyped);

    private Carriers() {}

    public static Carrier value(ValueType type) {
        return new Plain(type::fromJson, type::toJson);
    }

    public static RecordCarrier record(Identity<?> identity) {
        return new RecordCarrier(identity);
    }

    public static ObjectCarrier object(Class<?> type) {
        return new ObjectCarrier(type);
    }

    private static Object mapOf(JsonNode json) {
        if (!json.isObject()) {
            throw new InvalidValue(t("must be a JSON object"));
        }
        return MAPPER.convertValue(json, Map.class);
    }

    private static Map<String, Object> fileOf(StoredFile file) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", file.name());
        json.put("type", file.type());
        json.put("size", file.content().length);
        json.put("data", Base64.getEncoder().encodeToString(file.content()));
        return json;
    }

    /** No object is taken apart by its getters, since a record would then show all its fields and relations. */
    private static Object untyped(Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<String, Object> json = new LinkedHashMap<>();
            map.forEach((key, item) -> json.put(String.valueOf(key), untyped(item)));
            return json;
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Carriers::untyped).toList();
        }
        if (value instanceof Coded<?> option) {
            return option.getValue();
        }
        return value == null || value instanceof Number || value instanceof Boolean ? value : value.toString();
    }
}
