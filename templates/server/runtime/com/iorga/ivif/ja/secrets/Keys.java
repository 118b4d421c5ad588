package com.iorga.ivif.ja.secrets;

import com.iorga.ivif.ja.database.OwnTables;
import com.iorga.ivif.ja.security.Refusals;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The keys of encrypted fields. The database has the fingerprint of each that its values may need. */
@ApplicationScoped
public class Keys {

    private static final Logger LOG = Logger.getLogger(Keys.class.getName());

    @Inject
    @ConfigProperty(name = "ivif.encryption.key")
    Optional<String> present;

    @Inject
    @ConfigProperty(name = "ivif.former.encryption.key")
    Optional<String> former;

    /** On a developer's machine, a key is made up and kept here. */
    @Inject
    @ConfigProperty(name = "ivif.development.key.file")
    Optional<String> developmentFile;

    @Inject
    OwnTables tables;

    private volatile List<Encryption> keys;

    byte[] encrypt(byte[] plain) {
        return all().get(0).encrypt(plain);
    }

    byte[] decrypt(byte[] encrypted) {
        return Encryption.decrypt(encrypted, all());
    }

    /** A start with a wrong key must fail at once, or it would leave values under two keys. */
    void requireThoseOfTheDatabase() {
        List<String> given = all().stream().map(Encryption::fingerprint).toList();
        tables.create("ivif_encryption_key (fingerprint varchar(64) not null primary key)");
        List<String> needed = tables.run("select fingerprint from ivif_encryption_key").stream()
                .map(row -> row.get(0)).toList();
        if (!given.containsAll(needed)) {
            throw new IllegalStateException("This database has been used with another key than IVIF_ENCRYPTION_KEY."
                    + " Give that key, or give it as IVIF_FORMER_ENCRYPTION_KEY beside the new one.");
        }
        if (!needed.contains(given.get(0))) {
            tables.run("insert into ivif_encryption_key (fingerprint) values (?)", given.get(0));
        }
    }

    /** Comes after every value has been encrypted anew. */
    void forgetFormer() {
        tables.run("delete from ivif_encryption_key where fingerprint <> ?", all().get(0).fingerprint());
    }

    private List<Encryption> all() {
        if (keys == null) {
            String secret = present.or(() -> developmentFile.map(Path::of).map(Keys::keptIn))
                    .filter(given -> given.length() >= Refusals.SHORTEST_KEY)
                    .orElseThrow(() -> new IllegalStateException("Set IVIF_ENCRYPTION_KEY to a secret of "
                            + Refusals.SHORTEST_KEY + " characters or more, such as the output of \"openssl rand"
                            + " -base64 32\". Keep a copy: without it, the encrypted fields cannot be read."));
            keys = Stream.concat(Stream.of(secret), former.stream()).map(Encryption::new).toList();
        }
        return keys;
    }

    private static String keptIn(Path file) {
        try {
            if (!Files.exists(file)) {
                byte[] random = new byte[Refusals.SHORTEST_KEY];
                new SecureRandom().nextBytes(random);
                // Only its owner can read a temporary file.
                Path made = Files.createTempFile(Files.createDirectories(file.toAbsolutePath().getParent()), "", "");
                Files.writeString(made, Base64.getEncoder().encodeToString(random) + "\n");
                Files.move(made, file, StandardCopyOption.ATOMIC_MOVE);
            }
            LOG.warning("IVIF_ENCRYPTION_KEY is not set, so fields are encrypted with the key in " + file);
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
