package com.iorga.ivif.ja;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Lets JPQL that is written by hand use computed fields, which Hibernate does not know. */
public final class ComputedFields {

    private static final ClassValue<Map<String, String>> JPQL = new ClassValue<>() {
        @Override
        protected Map<String, String> computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods()).map(method -> method.getAnnotation(ComputedAs.class))
                    .filter(Objects::nonNull).collect(Collectors.toMap(ComputedAs::name, ComputedAs::jpql));
        }
    };

    private ComputedFields() {}

    /** Writes out each {@code alias.field} that is a computed field of the entity. */
    public static String expand(String jpql, String alias, Class<?> entity) {
        return expand(jpql, Pattern.quote(alias + "."), alias, entity);
    }

    /** The same for a condition that may also name fields without their alias. */
    public static String expandBare(String jpql, String alias, Class<?> entity) {
        return expand(jpql, "(?:" + Pattern.quote(alias + ".") + ")?", alias, entity);
    }

    private static String expand(String jpql, String prefix, String alias, Class<?> entity) {
        Pattern names = Pattern.compile("(?U)'[^']*'|(?<![\\w.:])" + prefix + "(\\w++)(?![.(])");
        return names.matcher(jpql).replaceAll(match -> {
            String computed = match.group(1) == null ? null : JPQL.get(entity).get(match.group(1));
            return computed == null ? "$0" : Matcher.quoteReplacement(computed.replace("$record", alias));
        });
    }
}
