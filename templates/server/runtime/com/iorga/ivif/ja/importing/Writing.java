package com.iorga.ivif.ja.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.Problem.RowError;
import com.iorga.ivif.ja.http.ProblemMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Saves the rows of a file in one transaction. A save stops at its first refusal, and takes its transaction along. The
 * other faults are then found by trying the remaining rows in transactions that are rolled back.
 */
record Writing(Transactions transactions, Portions portions, Consumer<JsonNode> save, Faults faults,
        IntConsumer progress) {

    /** A save has failed. It leaves the transaction before it is explained, which may take queries. */
    private static final class Refused extends RuntimeException {

        private final transient List<Draft> drafts;

        Refused(List<Draft> drafts, RuntimeException failure) {
            super(failure);
            this.drafts = drafts;
        }
    }

    /** Nothing is stored if there are any faults afterwards. */
    void run(boolean isPreview) {
        Refused refused = attempt(() -> {
            while (saveNext()) {
                transactions.planAnew();
                progress.accept(portions.done());
            }
            if (isPreview || !faults.isEmpty()) {
                throw new Transactions.Undo();
            }
        });
        if (refused == null) {
            return;
        }
        portions.forgetRecords();
        Problem first = locate(refused);
        boolean[] hasMore = {true};
        while (hasMore[0]) {
            tryOut(() -> hasMore[0] = saveNext());
            progress.accept(portions.done());
        }
        if (faults.isEmpty()) {
            // No row is refused by itself, but only all of them together.
            throw new Problem(first.status(), first.getMessage());
        }
    }

    private boolean saveNext() {
        List<Draft> drafts = faults.isFull() ? null : portions.next();
        if (drafts != null) {
            save(drafts);
        }
        return drafts != null;
    }

    private void save(List<Draft> drafts) {
        if (drafts.isEmpty()) {
            return;
        }
        try {
            save.accept(JsonNodeFactory.instance.arrayNode().addAll(drafts.stream().map(Draft::row).toList()));
            transactions.forgetRecords();
        } catch (RuntimeException e) {
            throw new Refused(drafts, e);
        }
    }

    /** Notes the rows that the refusal names, and tries the others in halves. A service's refusal names none. */
    private Problem locate(Refused refused) {
        Problem problem = ProblemMapper.problemOf(refused, message -> {});
        if (problem.status() >= 500) {
            throw problem;
        }
        List<Draft> drafts = refused.drafts;
        List<RowError> errors = problem.errors().stream()
                .filter(error -> error.row() >= 0 && error.row() < drafts.size()).toList();
        List<Draft> rest = new ArrayList<>(drafts);
        for (RowError error : errors.isEmpty() && drafts.size() == 1
                ? List.of(new RowError(0, null, problem.getMessage())) : errors) {
            Draft draft = drafts.get(error.row());
            rest.remove(draft);
            if (!draft.explains(error.field())) {
                faults.add(problem.status(), draft.line(), error.field(), error.message());
            }
        }
        for (List<Draft> half : List.of(rest.subList(0, rest.size() / 2), rest.subList(rest.size() / 2, rest.size()))) {
            if (!half.isEmpty() && !faults.isFull()) {
                tryOut(() -> save(half));
            }
        }
        return problem;
    }

    private void tryOut(Runnable work) {
        Refused refused = attempt(() -> {
            work.run();
            throw new Transactions.Undo();
        });
        if (refused != null) {
            locate(refused);
        }
    }

    /** Null unless a save was refused. */
    private Refused attempt(Runnable work) {
        try {
            transactions.run(work);
            return null;
        } catch (Transactions.Undo e) {
            return null;
        } catch (Refused e) {
            return e;
        }
    }
}
