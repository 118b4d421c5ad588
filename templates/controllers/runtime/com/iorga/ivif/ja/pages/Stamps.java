package com.iorga.ivif.ja.pages;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.view.Properties;
import jakarta.enterprise.context.RequestScoped;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Version;
import java.lang.reflect.Field;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Knows which records have changed since their page was shown, so that a save of one can be refused. */
@RequestScoped
public class Stamps {

    private final Map<Object, String> outdated = new IdentityHashMap<>();

    /** The version of a record, or where it has none a digest of its stored values. */
    String of(Object record, Map<Field, Object> originals) {
        if (!originals.isEmpty() && outdated.containsKey(record)) {
            return outdated.get(record);
        }
        List<Field> versions = Attributes.of(record).stream().filter(field -> field.isAnnotationPresent(Version.class)).toList();
        List<Field> compared = !versions.isEmpty() ? versions
                : Attributes.of(record).stream().filter(field -> !Attributes.isRelation(field) && field.getType() != byte[].class).toList();
        List<Object> values = compared.stream()
                .map(field -> originals.containsKey(field) ? originals.get(field) : Properties.get(record, field.getName()))
                .toList();
        return Integer.toHexString(values.stream().map(Stamps::comparable).toList().hashCode());
    }

    void note(Object record, String seen) {
        if (!of(record, Map.of()).equals(seen)) {
            outdated.put(record, seen);
        }
    }

    void requireCurrent(Object record) {
        if (outdated.containsKey(record)) {
            throw new Problem(409, t("Someone else has changed this record. Open it again and make your change anew."));
        }
    }

    /** The same before and after a round trip through the database, and on every instance. */
    private static Object comparable(Object value) {
        if (value instanceof Number number) {
            return Ops.decimal(number).stripTrailingZeros().toPlainString();
        }
        if (value instanceof Instant moment) {
            return moment.truncatedTo(ChronoUnit.MICROS).toString();
        }
        boolean isEmbedded = value != null && value.getClass().isAnnotationPresent(Embeddable.class);
        return isEmbedded ? Attributes.of(value).stream().map(field -> comparable(Properties.get(value, field.getName()))).toList()
                : Objects.toString(value);
    }
}
