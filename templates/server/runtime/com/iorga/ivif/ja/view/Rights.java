package com.iorga.ivif.ja.view;

import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.access.Right;
import jakarta.persistence.OneToMany;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What the user's roles leave of a view, for a screen to leave out the rest.
 *
 * @param may which of read, create, update and delete they may do in at least some rows
 * @param closed the keys of the columns and collections that they cannot read
 * @param fixedWhenNew those that they can read, but not set in a new row
 * @param fixedWhenStored those that they can read, but not change
 */
public record Rights(List<String> may, List<String> closed, List<String> fixedWhenNew, List<String> fixedWhenStored,
        Map<String, Rights> collections) {

    /** In a row, the key of what the user may not do to this row, though they may to others. */
    public static final String DENIED = "$denied";

    /** The view is one that has been narrowed to the user. */
    public static Rights of(View<?> view) {
        return of(view, right -> right);
    }

    /** For each thing that {@link #DENIED} can list, JPQL that holds in the rows where it is not denied. */
    public static Map<String, String> rowTests(View<?> view) {
        Map<String, String> tests = new LinkedHashMap<>();
        Class<?> type = view.identity().entityClass();
        String record = "(r, " + view.identity().entityName();
        if (view.isEditable() && Access.variesByRow(Right.UPDATE, type, null)) {
            tests.put("update", "updatable" + record + ")");
        }
        if (view.isEditable() && Access.variesByRow(Right.DELETE, type, null)) {
            tests.put("delete", "deletable" + record + ")");
        }
        for (Column column : Access.hasDetailedRules(type) ? view.columns() : List.<Column>of()) {
            Target target = column.allows(Column.Use.UPDATE) ? Target.of(type, column.property()) : null;
            if (target != null && target.isOwn() && Access.maySome(Right.UPDATE, type, target.name())
                    && !Access.mayAll(Right.UPDATE, type, target.name())) {
                tests.put("update:" + column.key(), "updatable" + record + ", " + target.name() + ")");
            }
        }
        return tests;
    }

    private static Rights of(View<?> view, UnaryOperator<Right> needed) {
        Class<?> type = view.identity().entityClass();
        List<String> may = Arrays.stream(Right.values()).filter(right -> Access.maySome(needed.apply(right), type))
                .map(right -> right.name().toLowerCase(Locale.ROOT)).toList();
        Map<String, Rights> collections = new LinkedHashMap<>();
        view.collections()
                .forEach(items -> collections.put(items.key(), ofItems(items, items.fieldIn(view.identity()))));
        return new Rights(may, view.closedKeys(), fixed(view, Right.CREATE), fixed(view, Right.UPDATE), collections);
    }

    /** To add a link is to "create", and to remove one to "delete", but neither does so to the linked record. */
    private static Rights ofItems(Items items, Field field) {
        Right linking = field.isAnnotationPresent(OneToMany.class) || !Target.mappedBy(field).isEmpty()
                ? Right.UPDATE : Right.READ;
        return of(items.rows(), right -> switch (items.mode()) {
            case LINKS -> right == Right.READ ? right : linking;
            case ROWS -> right == Right.DELETE ? linking : right;
            case OWNED_ROWS -> right;
        });
    }

    private static List<String> fixed(View<?> view, Right right) {
        Class<?> type = view.identity().entityClass();
        return Stream.concat(
                view.columns().stream().filter(Column::isWritable)
                        .filter(column -> !mayWrite(Target.of(type, column.property()), right)).map(Column::key),
                view.collections().stream().filter(items -> !Access.maySome(right, type, items.property()))
                        .map(Items::key))
                .toList();
    }

    private static boolean mayWrite(Target target, Right right) {
        return target.isOwn() ? Access.maySome(right, target.type(), target.name())
                : Access.maySome(Right.UPDATE, target.type())
                && Access.maySome(Right.UPDATE, target.type(), target.name());
    }
}
