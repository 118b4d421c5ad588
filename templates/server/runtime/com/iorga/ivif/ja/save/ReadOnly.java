package com.iorga.ivif.ja.save;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import jakarta.persistence.PrePersist;
import jakarta.persistence.PreRemove;
import jakarta.persistence.PreUpdate;

/** Listens to a read-only entity, and refuses every change, whichever screen or service it comes from. */
public class ReadOnly {

    @PrePersist
    @PreUpdate
    @PreRemove
    public void refuse(Object entity) {
        throw new Problem(403, t("The records of {0} are read-only.", entity.getClass().getSimpleName()));
    }
}
