package com.iorga.ivif.ja.wildfly;

import com.iorga.ivif.ja.security.PasswordHasher;
import jakarta.enterprise.context.ApplicationScoped;
import java.security.GeneralSecurityException;
import org.wildfly.security.password.PasswordFactory;
import org.wildfly.security.password.interfaces.BCryptPassword;
import org.wildfly.security.password.spec.EncryptablePasswordSpec;
import org.wildfly.security.password.spec.IteratedPasswordAlgorithmSpec;
import org.wildfly.security.password.util.ModularCrypt;

/** Hashes in the form that the realm's modular-crypt-mapper reads. */
@ApplicationScoped
public class Bcrypt implements PasswordHasher {

    private static final int COST = 10;

    @Override
    public String hash(String password) {
        try {
            EncryptablePasswordSpec spec = new EncryptablePasswordSpec(password.toCharArray(), new IteratedPasswordAlgorithmSpec(COST));
            return ModularCrypt.encodeAsString(factory().generatePassword(spec));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public boolean matches(String password, String hash) {
        try {
            PasswordFactory factory = factory();
            return factory.verify(factory.translate(ModularCrypt.decode(hash)), password.toCharArray());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static PasswordFactory factory() throws GeneralSecurityException {
        return PasswordFactory.getInstance(BCryptPassword.ALGORITHM_BCRYPT);
    }
}
