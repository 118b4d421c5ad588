package com.iorga.ivif.ja.save;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.access.Right;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import org.hibernate.Hibernate;

/** Whether the user may delete a record, with all that goes along with it. */
public final class Deletable {

    private Deletable() {}

    /** Empty if they may. The record must be a managed one. */
    public static Optional<String> whyNot(Object record) {
        if (!Access.may(Right.DELETE, record)) {
            return Optional.of(Access.refusalOf(Right.DELETE));
        }
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return !Access.hasAnyDetailedRules() || allowsParts(Hibernate.unproxy(record), seen)
                ? Optional.empty() : Optional.of(t("You may not delete all that belongs to this record."));
    }

    /** A part whose entity only names roles goes along with its owner, as by any cascade. */
    public static boolean allowsPart(Object part) {
        return !Access.hasDetailedRules(Hibernate.getClass(part)) || Access.may(Right.DELETE, part);
    }

    private static boolean allowsParts(Object record, Set<Object> seen) {
        return Relations.partsOf(record).stream().filter(seen::add)
                .allMatch(part -> allowsPart(part) && allowsParts(part, seen));
    }
}
