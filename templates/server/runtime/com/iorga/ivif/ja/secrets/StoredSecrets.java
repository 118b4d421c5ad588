package com.iorga.ivif.ja.secrets;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.Preparation;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.logging.Logger;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Checks the key at the start. On request, it hashes or encrypts anew every value that is stored. */
@ApplicationScoped
public class StoredSecrets implements Preparation {

    private static final int RECORDS_AT_ONCE = 100;
    private static final Logger LOG = Logger.getLogger(StoredSecrets.class.getName());

    @Inject
    @ConfigProperty(name = "ivif.protect.stored", defaultValue = "false")
    boolean protectsStored;

    @Inject
    EntityManagerFactory factory;

    @Inject
    EntityManager entityManager;

    @Inject
    Keys keys;

    @Inject
    Event<Protecting> protecting;

    @Override
    public void prepare() {
        List<SecretField> fields = SecretField.allIn(factory.getMetamodel());
        boolean encrypts = fields.stream().anyMatch(SecretField::isEncrypted);
        if (encrypts) {
            keys.requireThoseOfTheDatabase();
        }
        if (protectsStored) {
            fields.forEach(this::protect);
            protecting.fire(new Protecting());
            if (encrypts) {
                keys.forgetFormer();
            }
        }
    }

    /**
     * Writes some values back as they were read, which takes them through the field's converter. By a query, so that
     * no version, listener or history sees a change. Returns how many there were.
     */
    @Transactional
    public int rewrite(String entity, String path, int first) {
        String value = "r." + path;
        List<Object[]> rows = entityManager.createQuery("select r, " + value + " from " + entity + " r where " + value
                + " is not null order by r", Object[].class).setFirstResult(first).setMaxResults(RECORDS_AT_ONCE)
                .getResultList();
        for (Object[] row : rows) {
            entityManager.createQuery("update " + entity + " r set " + value + " = :value where r = :record")
                    .setParameter("value", row[1]).setParameter("record", row[0]).executeUpdate();
        }
        return rows.size();
    }

    private void protect(SecretField field) {
        int done = 0;
        for (int last = RECORDS_AT_ONCE; last == RECORDS_AT_ONCE; done += last) {
            last = Beans.get(StoredSecrets.class).rewrite(field.entity(), field.path(), done);
        }
        LOG.info("Protected " + done + " stored values of " + field.entity() + "." + field.path());
    }
}
