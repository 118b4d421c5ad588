package com.iorga.ivif.ja.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.access.Right;
import com.iorga.ivif.ja.search.Finder;
import com.iorga.ivif.ja.search.Records.Reach;
import com.iorga.ivif.ja.search.SearchRequest;
import com.iorga.ivif.ja.security.Refusals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A file that has been read through once, and can now be saved. */
public final class Import {

    /** Is told how far an import has come. An exception of its own ends the import, and nothing is stored. */
    public interface Progress {
        void at(int done, int total);
    }

    private final SearchRequest request;
    private final ImportOptions options;
    private final List<Question> questions = new ArrayList<>();
    private final Layout layout;
    private final Survey survey;

    /** Refuses a file that cannot be read, or is too large. */
    public Import(SearchRequest request, byte[] file, ImportOptions options) {
        Class<?> entity = request.view().identity().entityClass();
        if (!Access.maySome(Right.CREATE, entity) && !Access.maySome(Right.UPDATE, entity)) {
            throw Refusals.noRole();
        }
        this.request = request;
        this.options = options;
        layout = Layout.of(request.view(), file, options, questions);
        survey = new Survey(layout, options, questions);
    }

    /** How the file fits the grid, as it travels. */
    public Object layout() {
        return layout.describe();
    }

    /** {@code save} is the grid's own, and is given a list of rows at a time. */
    public Report run(Consumer<JsonNode> save, Progress progress) {
        Faults faults = new Faults(layout);
        RowReader reader =
                new RowReader(layout, survey, options.zone(), Reach.of(request), Beans.get(Finder.class), faults);
        if (questions.isEmpty()) {
            progress.at(0, survey.rows());
            try (Portions portions = new Portions(layout.table(), reader)) {
                new Writing(Beans.get(Transactions.class), portions, save, faults,
                        done -> progress.at(done, survey.rows())).run(options.isPreview());
            }
        }
        return new Report(layout, survey.rows(), reader.counts(), questions, faults, options.isPreview());
    }
}
