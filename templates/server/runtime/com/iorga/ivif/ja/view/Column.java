package com.iorga.ivif.ja.view;

import com.iorga.ivif.ja.Phrase;
import com.iorga.ivif.ja.access.Extent;
import com.iorga.ivif.ja.access.RuleWriter;
import com.iorga.ivif.ja.values.RowState;
import com.iorga.ivif.ja.values.StoredFile;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.values.ValueType;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** One value of a view, and all that a client may do with it. */
public final class Column {

    /** Ends the key of the column that holds the display name of a relation. */
    public static final String LABEL = "_$label";

    public enum Use { READ, LABEL, FILTER, SORT, TOTAL, INSERT, UPDATE, REQUIRED, UNIQUE }

    private final String key;
    private final String expression;
    private final ValueType type;
    private final Set<Use> uses = EnumSet.of(Use.READ);
    private String property;
    private Phrase title;
    private UnaryOperator<String> fileSize = Column::sizeOf;
    private Identity<?> chosen;
    private String readableIf;
    private String namedIf;
    private final Map<String, Column> fileDetails = new LinkedHashMap<>();
    private Function<RowState, Object> editableIf;
    private Function<RowState, Object> requiredIf;

    private Column(String key, String expression, ValueType type) {
        this.key = key;
        this.expression = expression;
        this.type = type;
        this.chosen = type instanceof Identity<?> target ? target : null;
        this.property = expression != null && expression.startsWith("r.") ? expression.substring(2) : null;
    }

    /** The expression is JPQL in which the record is {@code r}. For a relation it is the alias of its join. */
    public static Column of(String key, String expression, ValueType type) {
        return new Column(key, expression, type);
    }

    /** A transient field or a password: it can be written, and is never read. */
    public static Column unread(String key, String property, ValueType type) {
        return new Column(key, null, type).at(property);
    }

    /** The path from the record to the value, where the expression does not show it. */
    public Column at(String path) {
        property = path;
        return this;
    }

    /** The value is the key of a related record, so writing it chooses another record for the relation at the path. */
    public Column choosing(String path, Identity<?> target) {
        chosen = target;
        return at(path);
    }

    /** The properties, beside the file's own, that keep its name and its media type. */
    public Column describedBy(String nameProperty, String typeProperty) {
        fileDetails.put("name", sibling("_$name", nameProperty));
        fileDetails.put("type", sibling("_$type", typeProperty));
        return this;
    }

    /** JPQL for the rows in which the rules let the user read the value; see {@link RuleWriter}. */
    public Column readableIf(String test) {
        readableIf = test;
        fileDetails.values().forEach(detail -> detail.readableIf(test));
        return namedIf(test);
    }

    /** The same for the display name alone. A row cannot do without its key, even where that is a relation. */
    public Column namedIf(String test) {
        namedIf = test;
        return this;
    }

    /** JPQL for the size of a file that is stored as it is. */
    public static String sizeOf(String file) {
        return "cast(sql('octet_length(?)', " + file + ") as Long)";
    }

    /** In place of {@link #sizeOf}. */
    public Column sizedBy(UnaryOperator<String> size) {
        fileSize = size;
        return this;
    }

    /** Left out of rows. */
    public Column hidden() {
        uses.remove(Use.READ);
        return this;
    }

    /** Shown under this title, and exported. The translations are as for {@link Phrase#of}. */
    public Column titled(String text, String... translations) {
        title = Phrase.of(text, translations);
        return this;
    }

    public Column labelled() {
        return with(Use.LABEL);
    }

    public Column filterable() {
        return with(Use.FILTER);
    }

    public Column sortable() {
        return with(Use.SORT);
    }

    public Column searchable() {
        return filterable().sortable();
    }

    public Column totalled() {
        return with(Use.TOTAL);
    }

    public Column insertable() {
        return with(Use.INSERT);
    }

    public Column updatable() {
        return with(Use.UPDATE);
    }

    public Column editable() {
        return insertable().updatable();
    }

    public Column required() {
        return with(Use.REQUIRED);
    }

    public Column unique() {
        return with(Use.UNIQUE);
    }

    public Column editableIf(Function<RowState, Object> condition) {
        editableIf = condition;
        return this;
    }

    public Column requiredIf(Function<RowState, Object> condition) {
        requiredIf = condition;
        return this;
    }

    public String key() {
        return key;
    }

    public ValueType type() {
        return type;
    }

    public boolean allows(Use use) {
        return uses.contains(use);
    }

    public boolean isWritable() {
        return allows(Use.INSERT) || allows(Use.UPDATE);
    }

    /** Null behind a join that is not a plain relation. */
    public String property() {
        return property;
    }

    /** Null when no rule is about the value. */
    public String readableIf() {
        return readableIf;
    }

    /** In how many rows the user can read it. */
    public Extent extent() {
        return RuleWriter.extentOf(readableIf);
    }

    /** Null when the column is not shown. */
    /** In the language of the request. */
    public String title() {
        return title == null ? null : title.text();
    }

    /** As the model says it, and in every language. */
    public List<String> titles() {
        return title == null ? List.of() : title.all();
    }

    /** The entity that the value is chosen from, or null. */
    public Identity<?> chosen() {
        return chosen;
    }

    public Function<RowState, Object> editableIf() {
        return editableIf;
    }

    public Function<RowState, Object> requiredIf() {
        return requiredIf;
    }

    /** Null when the column is never read. */
    public String expression() {
        return expression;
    }

    /** The columns for the name and the type of a file, in that order; none where they are not kept. */
    public Map<String, Column> fileDetails() {
        return fileDetails;
    }

    /** The file may be null. */
    public void setFile(Object entity, StoredFile file) {
        Properties.set(entity, property, file == null ? null : file.content());
        if (!fileDetails.isEmpty()) {
            Properties.set(entity, fileDetails.get("name").property, file == null ? null : file.name());
            Properties.set(entity, fileDetails.get("type").property, file == null ? null : file.type());
        }
    }

    /** What a query selects for the value. */
    public List<String> selections() {
        if (expression == null) {
            return List.of();
        }
        if (type == Types.BINARY) {
            return List.of(fileSize.apply(expression));
        }
        return type instanceof Identity<?> target ? target.keyExpressions(expression) : List.of(expression);
    }

    /** What a query sorts by. A value that the user cannot read counts as none. */
    public List<String> sortKeys() {
        return extent() == Extent.ALL ? selections()
                : selections().stream().map(value -> "case when " + readableIf + " then " + value + " end").toList();
    }

    /** The column for the display name of this relation. */
    Column labelColumn() {
        Column label = new Column(key + LABEL, chosen.labelOf(expression), Types.STRING);
        label.property = null;
        label.readableIf = namedIf;
        return allows(Use.FILTER) ? label.filterable() : label;
    }

    private Column sibling(String suffix, String name) {
        UnaryOperator<String> beside = path -> path == null ? null : path.substring(0, path.lastIndexOf('.') + 1) + name;
        return new Column(key + suffix, beside.apply(expression), Types.STRING).at(beside.apply(property));
    }

    private Column with(Use use) {
        uses.add(use);
        return this;
    }
}
