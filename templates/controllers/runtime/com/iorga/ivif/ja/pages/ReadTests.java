package com.iorga.ivif.ja.pages;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.access.Extent;
import com.iorga.ivif.ja.access.RuleWriter;
import jakarta.persistence.EntityManager;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.SingularAttribute;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps a query of ISML to the records that the user may read, and in which they may read what it compares. */
final class ReadTests {

    private static final Pattern PATH =
            Pattern.compile("(?<![\\p{L}\\p{N}_.:$])(?:r\\.)?([\\p{L}_][\\p{L}\\p{N}_.]*)");

    private ReadTests() {}

    /** A where clause over the record {@code r}, or nothing. The condition may be empty. */
    static String where(String entityName, String condition) {
        return where(entityName, condition, condition);
    }

    /** {@code expanded} is the condition with its computed fields written out. */
    static String where(String entityName, String condition, String expanded) {
        EntityType<?> entity = Beans.get(EntityManager.class).getMetamodel().getEntities().stream()
                .filter(each -> each.getName().equals(entityName) || each.getJavaType().getName().equals(entityName))
                .findFirst().orElseThrow(() -> new IllegalArgumentException("There is no entity " + entityName));
        Set<String> tests = new LinkedHashSet<>(Set.of("readable(r, " + entity.getName() + ")"));
        PATH.matcher(condition).results().forEach(path -> follow(entity, path.group(1), tests));
        tests.removeIf(test -> RuleWriter.extentOf(test) == Extent.ALL);
        if (!condition.isEmpty()) {
            tests.add("(" + expanded + ")");
        }
        return tests.isEmpty() ? "" : tests.stream().collect(Collectors.joining(" and ", " where ", ""));
    }

    /** A word that is no attribute has no rule either. */
    private static void follow(EntityType<?> start, String path, Set<String> tests) {
        EntityType<?> entity = start;
        String record = "r";
        for (String name : path.split("\\.")) {
            tests.add("readable(" + record + ", " + entity.getName() + ", " + name + ")");
            entity = entity.getSingularAttributes().stream().filter(attribute -> attribute.getName().equals(name))
                    .map(SingularAttribute::getType).filter(EntityType.class::isInstance)
                    .<EntityType<?>>map(EntityType.class::cast).findFirst().orElse(null);
            if (entity == null) {
                return;
            }
            record += "." + name;
            if (Access.hasDetailedRules(entity.getJavaType()) && !path.endsWith(name)) {
                tests.add("readable(" + record + ", " + entity.getName() + ")");
            }
        }
    }
}
