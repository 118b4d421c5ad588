package com.iorga.ivif.ja.access;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.security.Guard;
import com.iorga.ivif.ja.view.Identity;
import jakarta.persistence.TypedQuery;
import java.util.HashMap;
import java.util.function.Supplier;

/** What the model's rules on rows and fields let the current user do. Outside a request they restrict nothing. */
public final class Access {

    private Access() {}

    /** The login name, which queries have as {@code $user}. Null without a login. */
    public static String user() {
        return Beans.get(SecurityService.class).getCurrentUserName();
    }

    /** Runs some work with every right and past every role. The user's name stays, for audit fields and the like. */
    public static <T> T unrestricted(Supplier<T> work) {
        return Guard.lifted(work);
    }

    public static void unrestricted(Runnable work) {
        Guard.lifted(() -> {
            work.run();
            return null;
        });
    }

    /** Asks about the record as it is stored. */
    public static boolean may(Right right, Object record) {
        return may(right, record, null);
    }

    /** By the rules on this field alone, which is named as in Java. */
    public static boolean may(Right right, Object record, String field) {
        return new RecordTest(right, record, field).holds();
    }

    /** Refuses with 404 a record that the user may not read, and with 403 one on which they lack the right. */
    public static void require(Right right, Object record) {
        if (!may(right, record)) {
            throw right == Right.CREATE || may(Right.READ, record) ? new Problem(403, refusalOf(right))
                    : new Problem(404, t("There is no such record."));
        }
    }

    public static String refusalOf(Right right) {
        return switch (right) {
            case READ -> t("You may not read this record.");
            case CREATE -> t("You may not create this record.");
            case UPDATE -> t("You may not change this record.");
            case DELETE -> t("You may not delete this record.");
        };
    }

    /** Whether the user's roles give the right on any of the entity's records. */
    public static boolean maySome(Right right, Class<?> entity) {
        return maySome(right, entity, null);
    }

    public static boolean maySome(Right right, Class<?> entity, String field) {
        return extent(right, entity, field) != Extent.NONE;
    }

    public static boolean mayAll(Right right, Class<?> entity) {
        return mayAll(right, entity, null);
    }

    public static boolean mayAll(Right right, Class<?> entity, String field) {
        return extent(right, entity, field) == Extent.ALL;
    }

    /** Whether the user has the right on some of the records that they can read, and perhaps not on others. */
    public static boolean variesByRow(Right right, Class<?> entity, String field) {
        Question question = new Question(right, entity, field);
        return policy().extent(question) == Extent.SOME && !policy().comesWithReading(question);
    }

    /** Whether a rule on the entity has an access, a field or a condition. */
    public static boolean hasDetailedRules(Class<?> entity) {
        return policy().hasDetailedRules(entity);
    }

    public static boolean hasAnyDetailedRules() {
        return policy().hasDetailedRules();
    }

    /**
     * A query in which {@code readable(alias, Entity)} and {@code readable(alias, Entity, field)} are conditions, and
     * {@code $user} is the login name. Its own parameters must be named ones.
     */
    public static <T> TypedQuery<T> query(String jpql, Class<T> type) {
        return new RuleWriter(new HashMap<>()).query(jpql, type);
    }

    /** Without its closed fields. Null if the user may not read the record. */
    public static String displayName(Identity<?> identity, Identity.Key key) {
        return Beans.get(Records.class).labelOf(identity, key);
    }

    private static Extent extent(Right right, Class<?> entity, String field) {
        return policy().extent(new Question(right, entity, field));
    }

    private static Policy policy() {
        return Beans.get(Policy.class);
    }
}
