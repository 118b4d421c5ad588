package com.iorga.ivif.ja.save;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.Problem.RowError;
import com.iorga.ivif.ja.save.RowChange.Kind;
import com.iorga.ivif.ja.tables.Handovers;
import com.iorga.ivif.ja.view.Identity.Key;
import jakarta.persistence.EntityManager;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes the changes of one save in an order that the database accepts, whatever order they came in. */
record Steps(EntityManager entityManager, ChangeWriter writer, WriteRules rules, Batch batch, Deletions deletions,
        Handovers handovers, List<RowError> errors) {

    /** Returns the key of each edited row that was stored. */
    Map<RowChange, Key> run(List<RowChange> requested, Consumer<List<Object>> store, Consumer<Object> delete) {
        List<Revision> revisions = requested.stream().filter(edit -> edit.kind() == Kind.UPDATE && edit.changesItems())
                .map(edit -> new Revision(entityManager, edit.entity())).toList();
        boolean deletionsWait = deletions.mustWaitFor(requested);
        deletions.unlink();
        if (!deletionsWait) {
            deletions.deleteItems();
            deletions.deleteRows(delete);
        }
        if (deletions.hasAny()) {
            entityManager.flush();
        }

        List<RowChange> edits = surviving(requested);
        noteUniqueValues(deletionsWait);
        writer.apply(edits, batch, rules);
        if (deletionsWait) {
            // Hibernate deletes after it has inserted and updated.
            deletions.deleteItems();
        }
        edits.forEach(writer::recompute);
        revisions.forEach(Revision::stamp);
        store(edits, store);
        revisions.forEach(Revision::finish);

        Map<RowChange, Key> saved = new IdentityHashMap<>();
        edits.stream().filter(edit -> entityManager.contains(edit.entity()))
                .forEach(edit -> saved.put(edit, edit.view().identity().keyOf(edit.entity())));
        handovers.settleKept();
        if (deletionsWait && deletions.hasRows()) {
            deletions.deleteRowsAsStored(delete);
            entityManager.flush();
        }
        handovers.settleDeleted();
        return saved;
    }

    private void store(List<RowChange> edits, Consumer<List<Object>> store) {
        // The service gets only valid input, but may still fill in fields that the view does not edit.
        edits.forEach(edit -> writer.validate(edit, false));
        if (errors.isEmpty() && !edits.isEmpty()) {
            // Both before and after the service, which may flush, and may set unique values itself.
            handovers.makeRoomFor(batch.written());
            store.accept(batch.inOrder(edits).stream().map(RowChange::instance).toList());
        }
        edits.forEach(edit -> writer.validate(edit, true));
        if (!errors.isEmpty()) {
            errors.sort(Comparator.comparing(RowError::row));
            throw new Problem(400, t("Some values are not valid."), errors);
        }
        writer.persistItems(edits, batch);
        handovers.makeRoomFor(batch.written());
        entityManager.flush();
    }

    /** A row that was only sent back as it is may go with another; a change to it must not be lost unnoticed. */
    private List<RowChange> surviving(List<RowChange> edits) {
        for (RowChange change : edits.stream().flatMap(RowChange::withItems).toList()) {
            if (isGone(change) && change.changesAnything()) {
                throw change.place().refusal(409, null, t("This row is changed, but the same save deletes it."));
            }
        }
        return edits.stream().filter(edit -> !isGone(edit)).toList();
    }

    private boolean isGone(RowChange change) {
        return change.kind() == Kind.UPDATE
                && (batch.isDeleted(change.entity()) || !entityManager.contains(change.entity()));
    }

    private void noteUniqueValues(boolean deletionsWait) {
        List<Object> records = Stream.concat(batch.written().stream(),
                deletionsWait ? batch.deleted().stream() : Stream.empty()).toList();
        if (records.size() > 1) {
            records.stream().filter(entityManager::contains).forEach(handovers::note);
        }
    }
}
