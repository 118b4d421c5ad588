package com.iorga.ivif.ja.search;

import jakarta.persistence.Tuple;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Serves the successive pages of one search from a single open result, so that an export reads each row once. */
final class Cursor implements AutoCloseable {

    private Object signature;
    private Stream<Tuple> stream = Stream.empty();
    private Iterator<Tuple> rows;
    private int position;
    private long total;

    List<Tuple> page(Statement statement, RowMapper mapper, int offset, int limit) {
        if (offset != position || !statement.signature().equals(signature)) {
            close();
            signature = statement.signature();
            total = statement.count();
            stream = mapper.select(statement).setFirstResult(offset).setHint("org.hibernate.fetchSize", limit).getResultStream();
            rows = stream.iterator();
            position = offset;
        }
        List<Tuple> page = new ArrayList<>();
        for (; page.size() < limit && rows.hasNext(); position++) {
            page.add(rows.next());
        }
        return page;
    }

    long total() {
        return total;
    }

    @Override
    public void close() {
        stream.close();
    }
}
