package com.iorga.ivif.ja.importing;

import com.iorga.ivif.ja.sheets.Line;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Hands out the rows of a file a few at a time. Those that refer to others of the file come in a later pass. */
final class Portions implements AutoCloseable {

    private static final int SIZE = 500;

    private final Table table;
    private final RowReader reader;
    private final BitSet done = new BitSet();
    private Stream<Line> pass = Stream.empty();
    private Iterator<Line> lines;
    private int doneBefore = -1;
    private boolean hasWaiting = true;
    private boolean isLastPass;
    private boolean keepsRecords = true;

    Portions(Table table, RowReader reader) {
        this.table = table;
        this.reader = reader;
    }

    /** Null at the end. It needs a transaction, in which the portions before it have been saved. */
    List<Draft> next() {
        while (lines == null || !lines.hasNext()) {
            if (!hasWaiting || (lines != null && !keepsRecords)) {
                return null;
            }
            beginPass();
        }
        List<Line> portion = new ArrayList<>();
        while (portion.size() < SIZE && lines.hasNext()) {
            Line line = lines.next();
            if (!isLastPass && reader.mustWait(line)) {
                hasWaiting = true;
            } else {
                done.set(line.number());
                portion.add(line);
            }
        }
        return reader.read(portion);
    }

    /** From now on each portion is rolled back, so it cannot be told whether a waiting row would find its record. */
    void forgetRecords() {
        keepsRecords = false;
    }

    int done() {
        return done.cardinality();
    }

    @Override
    public void close() {
        pass.close();
    }

    private void beginPass() {
        close();
        reader.lookUpNames(lines == null);
        // After a pass in which every row had to wait, their names are simply wrong.
        isLastPass = done() == doneBefore;
        doneBefore = done();
        hasWaiting = false;
        pass = table.rows();
        lines = pass.filter(line -> !done.get(line.number())).iterator();
    }
}
