package com.iorga.ivif.ja.importing;

import com.iorga.ivif.ja.sheets.Convention;
import com.iorga.ivif.ja.sheets.Line;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** How one column writes its numbers or its dates, as far as its own values show it. */
final class Habit {

    private final Set<Convention> shown = EnumSet.noneOf(Convention.class);
    private Line doubt;
    private boolean doubtsComma;

    /** The readings are those of the cell in this row. */
    void note(Line line, String text, Map<Convention, ?> readings, boolean isWhole) {
        if (readings.size() == 1) {
            shown.addAll(readings.keySet());
        } else if (readings.values().stream().filter(each -> !isWhole || CellReader.isWhole((BigDecimal) each))
                .distinct().count() > 1) {
            doubt = doubt == null ? line : doubt;
            doubtsComma |= text.indexOf(',') >= 0;
        }
    }

    /** The conventions by which alone some value can be read. */
    Set<Convention> shown() {
        return shown;
    }

    /** The first row whose value can be read in two ways, or null. */
    Line doubt() {
        return doubt;
    }

    boolean doubtsComma() {
        return doubtsComma;
    }
}
