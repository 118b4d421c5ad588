package com.iorga.ivif.ja.pages;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.EntityBaseService;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.access.Extent;
import com.iorga.ivif.ja.access.Right;
import com.iorga.ivif.ja.access.RuleWriter;
import com.iorga.ivif.ja.security.Guard;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Properties;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hibernate.Hibernate;

/** What ISML sees of records under the rules of access. To it, what the user may not read is not there. */
@RequestScoped
public class Sight {

    /** The items of a collection that the user may read, where that is not all of them. */
    static final class Visible<T> extends ArrayList<T> {

        final transient Collection<T> whole;

        Visible(Collection<T> whole, List<T> items) {
            super(items);
            this.whole = whole;
        }
    }

    private record Asked(Right right, Slot.Property about) {}

    @Inject
    Drafts drafts;

    @Inject
    Entities entities;

    /** Null but while a page is drawn, when no record changes. */
    private Map<Asked, Boolean> answers;
    private String borrowedRole;
    private boolean hasWithheld;

    /** An attribute in a page. */
    public static <O, T> T at(O owner, String name, Function<O, T> getter) {
        Sight sight = current();
        return owner == null || !sight.mayRead(owner, name) ? null
                : visible(getter.apply(owner), record -> sight.mayFollow(owner, name, record));
    }

    /** An attribute in a controller or a service, which may follow a relation past a rule of roles alone. */
    public static <O, T> T read(O owner, String name, Function<O, T> getter) {
        Sight sight = current();
        boolean isClosed = owner != null && !sight.mayRead(owner, name);
        T value = owner == null || isClosed ? null : getter.apply(owner);
        T seen = visible(value, record -> !isDetailed(record) || sight.mayFollow(owner, name, record));
        if (isClosed || (seen == null && value != null)) {
            sight.noteWithheld();
        }
        return seen;
    }

    static Sight current() {
        return Beans.get(Sight.class);
    }

    /** A page shows what the action that led to it could read in the role that it ran as. Null for none. */
    void borrow(String role) {
        borrowedRole = role;
    }

    <T> T drawing(String role, Supplier<T> draw) {
        borrow(role);
        answers = new HashMap<>();
        try {
            return draw.get();
        } finally {
            answers = null;
        }
    }

    String nameOf(Object record) {
        if (drafts.isStored(record)) {
            Identity<?> identity = entities.serviceOf(Hibernate.getClass(record)).identity();
            if (isDetailed(record) && !may(Right.READ, record, "")) {
                return "";
            }
            if (RuleWriter.extentOf(identity.labelOf("r")) != Extent.ALL && borrowedRole == null) {
                return Objects.toString(Access.displayName(identity, identity.keyOf(record)), "");
            }
        }
        return (String) Properties.call(record, "display", "name");
    }

    /** Not where the input would replace a record that the user cannot see. */
    boolean mayWrite(Object owner, String name) {
        if (!Entities.isEntity(owner)) {
            return true;
        }
        Right right = drafts.isStored(owner) ? Right.UPDATE : Right.CREATE;
        Object value = Properties.get(owner, name);
        return (!isDetailed(owner) || (may(right, owner, "") && may(right, owner, name)))
                && (!Entities.isEntity(value) || mayFollow(owner, name, value));
    }

    /** What an input writes for the value that the user chose. A collection keeps the items that they cannot see. */
    Object admitted(Object owner, String name, Object chosen) {
        if (!mayWrite(owner, name)
                || visible(chosen, record -> !isDetailed(record) || may(Right.READ, record, "")) != chosen) {
            throw new Problem(403, t("You may not change this field."));
        }
        if (!(chosen instanceof Collection<?> items && Properties.get(owner, name) instanceof Collection<?> before)) {
            return chosen;
        }
        List<Object> all = new ArrayList<>(items);
        before.stream().filter(item -> Entities.isEntity(item) && !mayFollow(owner, name, item)).forEach(all::add);
        return all.size() == items.size() ? chosen : all;
    }

    /** Code that has taken a closed value for an empty one must not store what it made of it. */
    void requireNothingWithheld() {
        if (hasWithheld) {
            throw new Problem(403, t("This action needs a value that you may not read."));
        }
    }

    void noteWithheld() {
        hasWithheld = true;
    }

    void onSaving(@Observes(notifyObserver = Reception.IF_EXISTS) EntityBaseService.Saving saving) {
        requireNothingWithheld();
    }

    /** Code that was allowed to may have handed over a record of an entity whose rules only name roles. */
    boolean mayRead(Object owner, String name) {
        return !Entities.isEntity(owner) || !isDetailed(owner)
                || (may(Right.READ, owner, "") && may(Right.READ, owner, name));
    }

    boolean mayFollow(Object owner, String name, Object record) {
        String otherEnd = Attributes.of(Ops.plain(owner)).stream().filter(field -> field.getName().equals(name))
                .map(Attributes::mappedBy).findFirst().orElse("");
        return may(Right.READ, record, "") && (otherEnd.isEmpty() || may(Right.READ, record, otherEnd));
    }

    /** With an empty name, it asks about the whole record. A new one is its maker's to read. */
    private boolean may(Right right, Object record, String path) {
        // The rule of an embedded value covers its parts.
        String name = path.split("\\.")[0];
        if (right == Right.READ && name.isEmpty() && !drafts.isStored(record)) {
            return true;
        }
        Function<Asked, Boolean> ask = asked -> Access.may(right, record, name.isEmpty() ? null : name)
                || (borrowedRole != null && mayAsBorrowed(right, record, name.isEmpty() ? null : name));
        Asked asked = new Asked(right, new Slot.Property(Ops.plain(record), name));
        return answers == null || Guard.runAsRole().isPresent()
                ? ask.apply(asked) : answers.computeIfAbsent(asked, ask);
    }

    private boolean mayAsBorrowed(Right right, Object record, String field) {
        try {
            return Guard.runAs(borrowedRole, () -> Access.may(right, record, field));
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean isDetailed(Object record) {
        return Access.hasDetailedRules(Hibernate.getClass(record));
    }

    /** The very same value, unless something is taken from it. */
    @SuppressWarnings("unchecked")
    private static <T> T visible(T value, Predicate<Object> isVisible) {
        if (!(value instanceof Collection<?> items)) {
            return Entities.isEntity(value) && !isVisible.test(value) ? null : value;
        }
        List<Object> seen = Ops.<Object>each((Collection<Object>) items).stream()
                .filter(item -> !Entities.isEntity(item) || isVisible.test(item)).toList();
        return seen.size() == items.size() ? value : (T) new Visible<>((Collection<Object>) items, seen);
    }
}
