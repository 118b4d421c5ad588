package com.iorga.ivif.ja.history;

import com.iorga.ivif.ja.values.Coded;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.values.ValueType;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import jakarta.persistence.AttributeConverter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One value of a record whose changes are kept. */
public final class RecordedField {

    private final String property;
    private final ValueType type;
    private final Map<String, String> storedOptions = new HashMap<>();
    private List<String> storedNames;
    private List<Enum<?>> options = List.of();
    private boolean secret;
    private AttributeConverter<String, String> encryption;
    private UnaryOperator<String> fileSize = Column::sizeOf;
    private String fileName;

    private RecordedField(String property, ValueType type) {
        this.property = property;
        this.type = type;
        storedNames = List.of(property);
    }

    public static RecordedField of(String property, ValueType type) {
        return new RecordedField(property, type);
    }

    public static <S extends Enum<S> & Coded<?>> RecordedField of(String property, Class<S> selection) {
        RecordedField field = new RecordedField(property, Types.selection(selection));
        field.options = List.of(selection.getEnumConstants());
        return field;
    }

    /** The name that it has in the table of the history, which no rename changes, and any that it had there before. */
    public RecordedField storedAs(String... names) {
        storedNames = List.of(names);
        return this;
    }

    /** The same for an option. */
    public RecordedField option(String name, String storedName) {
        storedOptions.put(name, storedName);
        return this;
    }

    /** Only that it has changed is kept. */
    public RecordedField secret() {
        secret = true;
        return this;
    }

    public RecordedField encryptedBy(AttributeConverter<String, String> converter) {
        encryption = converter;
        return this;
    }

    /** Of a file, only the size is kept, and the name that this property has. */
    public RecordedField namedBy(String nameProperty) {
        fileName = nameProperty;
        return this;
    }

    public RecordedField sizedBy(UnaryOperator<String> size) {
        fileSize = size;
        return this;
    }

    String property() {
        return property;
    }

    /** For a part of an embedded value, the embedded field. */
    String ownProperty() {
        return property.split("\\.")[0];
    }

    ValueType type() {
        return type;
    }

    List<String> storedNames() {
        return storedNames;
    }

    boolean isSecret() {
        return secret;
    }

    boolean isFile() {
        return type == Types.BINARY;
    }

    /** Null unless it is encrypted. */
    AttributeConverter<String, String> encryption() {
        return encryption;
    }

    /** The join that {@link #selections} needs, if any. */
    String join() {
        return type instanceof Identity ? " left join r." + property + " " + alias() : "";
    }

    /** JPQL in which the record is {@code r}. */
    List<String> selections() {
        if (isFile()) {
            return Stream.concat(Stream.of(fileSize.apply("r." + property)),
                    Stream.ofNullable(fileName).map(name -> "r." + name)).toList();
        }
        return type instanceof Identity<?> target ? target.keyExpressions(alias()) : List.of("r." + property);
    }

    /** The value that is kept, as JSON, of what the selections have given. */
    Object valueOf(List<Object> selected) {
        Object first = selected.get(0);
        if (first == null) {
            return null;
        }
        if (isFile()) {
            Map<String, Object> file = new LinkedHashMap<>(Map.of("size", first));
            file.compute("name", (name, none) -> fileName == null ? null : selected.get(1));
            return file;
        }
        if (first instanceof Enum<?> option && !options.isEmpty()) {
            return storedNameOf(option);
        }
        return type.toJson(type instanceof Identity ? new Identity.Key(selected) : first);
    }

    boolean isSelection() {
        return !options.isEmpty();
    }

    /** Null if the selection no longer has it. */
    Enum<?> optionStoredAs(String storedName) {
        return options.stream().filter(option -> storedNameOf(option).equals(storedName)).findFirst().orElse(null);
    }

    private String storedNameOf(Enum<?> option) {
        return storedOptions.getOrDefault(option.name(), option.name());
    }

    private String alias() {
        return "of_" + property;
    }
}
